package org.forces.cli.ce;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.forces.ce.Association;
import org.forces.ce.Controller;
import org.forces.ce.deploy.Discovery;
import org.forces.ce.deploy.LiveFe;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.io.FileKind;
import org.forces.model.files.Profiles;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code forces pull}. */
@Command(name = "pull", description = "Save the design that an FE runs, or its limits as a profile.")
public final class PullCommand extends OneFeCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A .datapath or .feprofile file.")
    private Path output = Path.of("");

    @Override
    protected int run() throws IOException {
        int feId = feId();
        String name = String.valueOf(output.getFileName());
        boolean profile = name.toLowerCase(Locale.ROOT).endsWith(".feprofile");
        if (!profile && !name.toLowerCase(Locale.ROOT).endsWith(".datapath")) {
            throw Failure.usage(
                    output + ": the name must end in .datapath for the design, or .feprofile for the limits");
        }
        Catalog catalog = libraries.catalog();
        ce.checkOutput(output, profile ? FileKind.PROFILE : FileKind.DESIGN, libraries.files());
        ObjectNode document = JsonOutput.object().put("fe", feId).put("file", output.toString());
        try (Controller controller = ce.listen()) {
            Association association = ce.await(controller, feId);
            if (profile) {
                Profiles.write(
                        name.substring(0, name.lastIndexOf('.')),
                        Discovery.capabilities(association, new ConsoleProgress()),
                        output);
                say("Saved the limits of " + association + " in " + output);
            } else {
                save(Discovery.read(association, catalog, new ConsoleProgress()), document);
            }
        }
        print(document);
        return 0;
    }

    private void save(LiveFe live, ObjectNode document) throws IOException {
        live.save(output);
        live.toBlueprint().writeOnly().forEach(component -> warn(component + " is write-only, so it is not saved"));
        ArrayNode unknown = document.put("lfbs", live.graph().instances().size())
                .put("links", live.graph().links().size())
                .putArray("unknown");
        for (Instance lfb : live.unknown()) {
            unknown.add(lfb.name());
            warn("no library defines class %s, so %s is saved without its values; give one with --library"
                    .formatted(Integer.toUnsignedString(lfb.classId()), lfb.name()));
        }
        say("Saved %s and %s of %s in %s"
                .formatted(
                        count(live.graph().instances().size(), "LFB"),
                        count(live.graph().links().size(), "link"),
                        live.fe(),
                        output));
    }
}
