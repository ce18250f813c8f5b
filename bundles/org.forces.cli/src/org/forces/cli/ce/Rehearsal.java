package org.forces.cli.ce;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.forces.ce.CeException;
import org.forces.ce.CeListener;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.Plan;
import org.forces.ce.launch.FeProcess;
import org.forces.cli.Failure;
import org.forces.engine.capture.CaptureFiles;
import org.forces.io.TypedPaths;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.IntKind;
import org.forces.model.typed.Numbers;
import org.forces.protocol.Ids;
import org.forces.tml.Endpoint;
import org.forces.tml.Stack;
import org.forces.tml.TmlOptions;

/** A design on an FE that was launched for it, with captures at its ports. Closing it ends the FE. */
final class Rehearsal implements AutoCloseable {
    private static final int FE_ID = 1;
    private static final String PORT_CLASS = "EtherPHYCop";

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
        in.forEach((port, file) -> port("--in", port, file, design));
        out.forEach((port, file) -> arguments.add(port("--out", port, file, design)));
        // A port with no file would count as down, and what leaves by it as dropped.
        Path nowhere = ProcessBuilder.Redirect.DISCARD.file().toPath();
        ports(design).stream()
                .filter(port -> !out.containsKey(port))
                .forEach(port -> arguments.add(port("--out", port, nowhere, design)));
        arguments.addAll(more);
        CaptureFiles inputs = CaptureFiles.of(in);
        try {
            inputs.check().forEach(warning -> System.err.println("warning: " + warning));
            inputs.byPort().forEach((port, file) -> arguments.add(port("--in", port, file, design)));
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

    /** Reads {@code PORT=FILE} words. */
    static Map<Integer, Path> ports(String option, List<String> words) {
        Map<Integer, Path> files = new TreeMap<>();
        for (String word : words) {
            String[] sides = word.split("=", 2);
            OptionalLong port = Numbers.parse(sides[0], IntKind.UINT32);
            if (sides.length < 2 || port.isEmpty() || sides[1].isEmpty()) {
                throw Failure.usage(option + " needs PORT=FILE, such as 1=a.pcap, not '" + word + "'");
            }
            if (files.put((int) port.getAsLong(), path(sides[1])) != null) {
                throw Failure.usage(option + " names port " + port.getAsLong() + " twice");
            }
        }
        return files;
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

    private static Path path(String text) {
        try {
            return TypedPaths.parse(text);
        } catch (IllegalArgumentException malformed) {
            throw Failure.usage(String.valueOf(malformed.getMessage()));
        }
    }

    private static String port(String option, int port, Path file, Graph design) {
        List<Integer> known = ports(design);
        String word = Integer.toUnsignedString(port) + "=" + file;
        if (!known.contains(port)) {
            throw Failure.input("%s %s: the design has no %s with that instance; its ports are %s"
                    .formatted(option, word, PORT_CLASS, known));
        }
        return option + "=" + word;
    }

    private static List<Integer> ports(Graph design) {
        return design.instances().stream()
                .filter(lfb -> lfb.isA(PORT_CLASS))
                .map(Instance::instanceId)
                .sorted()
                .toList();
    }

    /** The FE's own error comes back as this command's, and the captures have been warned of: neither is said twice. */
    private static void log(String line, CaptureFiles inputs) {
        if (!FeProcess.isLastWord(line)
                && inputs.byPort().values().stream().noneMatch(file -> line.contains(" " + file + ": "))) {
            System.err.println("FE: " + line);
        }
    }
}
