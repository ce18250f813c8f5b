package org.forces.cli.ce;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.forces.ce.CeException;
import org.forces.ce.CeListener;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.Plan;
import org.forces.ce.launch.FeProcess;
import org.forces.engine.capture.CaptureFiles;
import org.forces.model.graph.Graph;
import org.forces.protocol.Ids;
import org.forces.tml.Endpoint;
import org.forces.tml.Stack;
import org.forces.tml.TmlOptions;

/** A design on an FE that was launched for it, with captures at its ports. Closing it ends the FE. */
final class Rehearsal implements AutoCloseable {
    private static final int FE_ID = 1;

    private final Controller controller;
    private final FeProcess process;
    private final CaptureFiles inputs;

    private Rehearsal(Controller controller, FeProcess process, CaptureFiles inputs) {
        this.inputs = inputs;
        this.controller = controller;
        this.process = process;
    }

    /** Checks the captures, so that a bad one costs no output file, and starts the FE. */
    static Rehearsal start(
            Graph design,
            Map<Integer, Path> in,
            Map<Integer, Path> out,
            Endpoint endpoint,
            TmlOptions options,
            List<String> more)
            throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--id", Integer.toString(FE_ID), "--quiet"));
        in.forEach((port, file) -> PortFiles.argument("--in", port, file, design));
        out.forEach((port, file) -> arguments.add(PortFiles.argument("--out", port, file, design)));
        // A port with no file would count as down, and what leaves by it as dropped.
        Path nowhere = ProcessBuilder.Redirect.DISCARD.file().toPath();
        PortFiles.ports(design).stream()
                .filter(port -> !out.containsKey(port))
                .forEach(port -> arguments.add(PortFiles.argument("--out", port, nowhere, design)));
        arguments.addAll(more);
        CaptureFiles inputs = CaptureFiles.of(in);
        try {
            inputs.check().forEach(CeCommand::warn);
            inputs.byPort().forEach((port, file) -> arguments.add(PortFiles.argument("--in", port, file, design)));
            return launch(arguments, inputs, endpoint, options);
        } catch (IOException | RuntimeException e) {
            inputs.close();
            throw e;
        }
    }

    private static Rehearsal launch(List<String> arguments, CaptureFiles inputs, Endpoint endpoint, TmlOptions options)
            throws IOException {
        Controller controller = Controller.listen(Ids.FIRST_CE, endpoint, options);
        try {
            if (controller.transport().stacks().contains(Stack.TCP)) {
                System.err.println(
                        "This machine has no SCTP stack, so the FE is reached over " + Stack.TCP.description());
            }
            arguments.addAll(controller.transport().feArguments());
            return new Rehearsal(
                    controller,
                    FeProcess.start(System.getProperty("java.class.path"), arguments, line -> log(line, inputs)),
                    inputs);
        } catch (CeException e) {
            controller.close();
            throw e;
        }
    }

    void addListener(CeListener listener) {
        controller.addListener(listener);
    }

    /** Waits for the FE, and deploys the design to it. */
    Plan deploy(Blueprint design, Duration wait) throws CeException {
        Plan plan = Plan.of(
                process.await(controller, List.of(FE_ID), wait, Progress.NONE).getFirst(), design, Progress.NONE);
        Deployer.apply(List.of(plan), new ConsoleProgress());
        return plan;
    }

    @Override
    public void close() {
        controller.close();
        process.close();
        inputs.close();
    }

    /** The FE's own error comes back as this command's, and the captures have been warned of: neither is said twice. */
    private static void log(String line, CaptureFiles inputs) {
        if (!FeProcess.isLastWord(line)
                && inputs.byPort().values().stream().noneMatch(file -> line.contains(" " + file + ": "))) {
            System.err.println("FE: " + line);
        }
    }
}
