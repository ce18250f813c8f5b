package org.forces.cli.ce;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.CeException;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.launch.FeProcess;
import org.forces.ce.runtime.FeRuntime;
import org.forces.ce.runtime.TraceStep;
import org.forces.cli.Failure;
import org.forces.model.schema.Catalog;
import org.forces.validation.FileValidator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forces trace}. */
@Command(
        name = "trace",
        description = "Follow packets from LFB to LFB: on a live FE, or through a design on a launched one.")
public final class TraceCommand extends CeCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "DESIGN",
            description = "Launch an FE for this design, and play --in through it.")
    private @Nullable Path design;

    @Option(
            names = "--in",
            paramLabel = "PORT=FILE",
            description = "With DESIGN: a capture to play into that port; - is standard input.")
    private List<String> in = new ArrayList<>();

    @Option(names = "--fe", paramLabel = "N", description = "Trace on this live FE.")
    private @Nullable String fe;

    @Option(names = "--play", description = "With --fe: play the captures that it was started with.")
    private boolean play;

    @Option(names = "--port", paramLabel = "PORT", description = "Only packets that enter here. Default: any port.")
    private int port;

    @Option(names = "--skip", paramLabel = "N", description = "Let this many packets pass first.")
    private int skip;

    @Option(names = "--count", paramLabel = "N", description = "How many packets to trace. Default: 1.")
    private int count = 1;

    @Option(names = "--for", paramLabel = "SECONDS", description = "With --fe: how long to wait for them. Default: 10.")
    private double seconds = 10;

    @Mixin
    private final LibraryOptions libraries = new LibraryOptions();

    @Mixin
    private final CeOptions ce = new CeOptions();

    @Override
    protected int run() throws IOException {
        Path file = design;
        String feId = fe;
        if (port < 0 || skip < 0 || count < 1) {
            throw Failure.usage("--port and --skip start at 0, and --count at 1");
        }
        List<TraceStep> steps;
        if (file != null && feId == null && !in.isEmpty()) {
            steps = launched(file);
        } else if (file == null && feId != null && in.isEmpty()) {
            steps = live(FeList.id(feId));
        } else {
            throw Failure.usage("give either --fe N, or DESIGN and --in PORT=FILE");
        }
        if (steps.isEmpty()) {
            throw Failure.input("no packet came to be traced" + (skip > 0 ? " after the " + skip + " to skip" : ""));
        }
        TraceReport report = new TraceReport(steps, skip);
        report.lines().forEach(this::say);
        print(report.toJson());
        return 0;
    }

    private List<TraceStep> launched(Path file) throws IOException {
        Map<Integer, Path> inputs = PortFiles.parse("--in", in);
        Blueprint blueprint = ce.read(file);
        refuseErrors(FileValidator.check(blueprint.design()));
        try (Rehearsal rehearsal = ce.launch(blueprint, inputs)) {
            return trace(
                    new FeRuntime(
                            rehearsal.deploy(blueprint, FeProcess.START).fe(),
                            blueprint.graph().catalog()),
                    true);
        }
    }

    private List<TraceStep> live(int feId) throws IOException {
        Catalog catalog = libraries.catalog();
        try (Controller controller = ce.listen()) {
            FeRuntime runtime = new FeRuntime(ce.await(controller, feId), catalog);
            List<TraceStep> steps = trace(runtime, play);
            if (play) {
                runtime.playbackWarnings().forEach(CeCommand::warn);
            }
            return steps;
        }
    }

    private List<TraceStep> trace(FeRuntime runtime, boolean playing) throws CeException {
        Duration timeout = CeOptions.seconds("--for", seconds);
        runtime.startTrace(port, skip, count);
        if (playing) {
            runtime.play(Progress.NONE);
        } else {
            System.err.println("Waiting for " + count(count, "packet"));
        }
        List<TraceStep> steps = playing ? runtime.trace() : runtime.awaitTrace(count, timeout, Progress.NONE);
        runtime.startTrace(0, 0, 0);
        return steps;
    }
}
