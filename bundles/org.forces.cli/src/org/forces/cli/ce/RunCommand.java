package org.forces.cli.ce;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Plan;
import org.forces.ce.launch.FeProcess;
import org.forces.ce.runtime.FeRuntime;
import org.forces.cli.transport.ListenOptions;
import org.forces.io.Output;
import org.forces.model.files.Profiles;
import org.forces.validation.FileValidator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forces run}. */
@Command(
        name = "run",
        description = "Launch an FE, deploy a design to it, play captures through it and print the counters.")
public final class RunCommand extends CeCommand {
    @Parameters(paramLabel = "DESIGN", description = "A .datapath file.")
    private Path file = Path.of("");

    @Option(
            names = "--in",
            paramLabel = "PORT=FILE",
            description = "A capture to play into the EtherPHYCop with that instance ID; - is standard input.")
    private List<String> in = new ArrayList<>();

    @Option(names = "--out", paramLabel = "PORT=FILE", description = "A pcap file for what leaves by that port.")
    private List<String> out = new ArrayList<>();

    @Option(
            names = "--profile",
            paramLabel = "FILE",
            description = "Make the FE state and enforce this profile's limits.")
    private @Nullable Path profile;

    @Option(names = "--workers", paramLabel = "N", description = "The FE's worker threads. Default: one for each core.")
    private @Nullable Integer workers;

    @Option(names = "--wait", paramLabel = "SECONDS", description = "How long the FE may take to start. Default: 120.")
    private double wait = FeProcess.START.toSeconds();

    @Mixin
    private final ListenOptions listen = new ListenOptions();

    @Override
    protected int run() throws IOException {
        Map<Integer, Path> inputs = PortFiles.parse("--in", in);
        Map<Integer, Path> outputs = PortFiles.parse("--out", out);
        Duration patience = CeOptions.seconds("--wait", wait);
        Blueprint design = Blueprint.read(file);
        Path limits = profile;
        refuseErrors(
                limits == null
                        ? FileValidator.check(design.design())
                        : FileValidator.check(design.design(), Profiles.capabilities(limits)));
        List<String> more = new ArrayList<>();
        Optional.ofNullable(limits).ifPresent(path -> more.add("--profile=" + path));
        Optional.ofNullable(workers).ifPresent(count -> more.add("--workers=" + count));
        List<Path> read = new ArrayList<>(design.design().files());
        read.add(file);
        read.addAll(inputs.values());
        Optional.ofNullable(limits).ifPresent(read::add);
        listen.transport().checkCaptures(outputs.values(), read);
        for (Map.Entry<Integer, Path> output : outputs.entrySet()) {
            output.setValue(Output.forChild(output.getValue()));
        }
        try (Rehearsal rehearsal =
                Rehearsal.start(design.graph(), inputs, outputs, listen.forLaunch(), listen.toOptions(), more)) {
            Plan plan = rehearsal.deploy(design, patience);
            FeRuntime runtime = new FeRuntime(plan.fe(), design.graph().catalog());
            if (!inputs.isEmpty()) {
                runtime.play(Progress.NONE);
            }
            warn(plan.problems().stream());
            CounterReport report = CounterReport.read(plan, runtime.counters());
            report.lines().forEach(this::say);
            print(report.toJson().put("operations", plan.operations()));
        }
        return 0;
    }
}
