package org.forces.cli.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.edit.Sketcher;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.export.DiagramExport;
import org.forces.edit.paint.Theme;
import org.forces.io.Output;
import org.forces.model.design.Datapath;
import org.forces.model.files.Design;
import org.forces.model.graph.Graph;
import org.forces.model.resource.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a design as the editor would. One that has errors is drawn too. */
@Command(name = "export", description = "Write a design's diagram as SVG or PNG. No display is needed.")
public final class ExportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DESIGN", description = "The .datapath file.")
    private Path design = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The picture: a .svg or .png file.")
    private Path output = Path.of("");

    @Option(names = "--dark", description = "Use the dark theme's colours.")
    private boolean dark;

    @Option(names = "--auto-layout", description = "Arrange the LFBs afresh, whatever places the design gives them.")
    private boolean autoLayout;

    @Mixin
    private JsonOutput json = new JsonOutput();

    @Override
    public Integer call() {
        if (DiagramExport.Format.of(output).isEmpty()) {
            throw Failure.usage(output + ": the name must end in .svg or .png");
        }
        try {
            Datapath model = ModelFiles.loadDesign(design);
            Design resolved = ModelFiles.resolve(model, design);
            Output.requireApart(
                    List.of(output),
                    Stream.concat(Stream.of(design), resolved.files().stream()).toList());
            Graph graph = resolved.graph();
            if (autoLayout) {
                model.setLayout(null);
            }
            Diagram diagram = Diagram.of(Sketcher.sketch(model, graph.catalog()));
            new DiagramExport(diagram, graph.name(), dark ? Theme.DARK : Theme.LIGHT).write(output);
            if (json.wanted()) {
                json.print(JsonOutput.object()
                        .put("file", output.toString())
                        .put("lfbs", diagram.nodes().size())
                        .put("links", diagram.links().size()));
            }
            return 0;
        } catch (IOException e) {
            throw Failure.input(String.valueOf(e.getMessage()));
        }
    }
}
