package org.forces.cli.ce;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.CeListener;
import org.forces.ce.Controller;
import org.forces.ce.deploy.Blueprint;
import org.forces.cli.Failure;
import org.forces.cli.transport.IdConverter;
import org.forces.cli.transport.ListenOptions;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.model.source.FormatException;
import org.forces.protocol.Ids;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for commands that wait for FEs which run already. */
final class CeOptions {
    @Mixin
    private final ListenOptions listen = new ListenOptions();

    @Option(
            names = "--ce-id",
            paramLabel = "ID",
            converter = IdConverter.class,
            description = "This CE's ID. Default: 0x40000001.")
    private int ceId = Ids.FIRST_CE;

    @Option(
            names = "--wait",
            paramLabel = "SECONDS",
            description = "How long to wait for the FEs to connect. Default: 10.")
    private double wait = 10;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long an FE may take to answer. Default: 30.")
    private double timeout = Controller.DEFAULT_PATIENCE.toSeconds();

    private final List<Path> inputs = new ArrayList<>();

    /** Reads a design, and notes its files, so that the recording does not replace one. */
    Blueprint read(Path file) throws FormatException {
        Blueprint design = Blueprint.read(file);
        inputs.add(file);
        inputs.addAll(design.design().files());
        return design;
    }

    /** Launches an FE for a design, in place of waiting for one. */
    Rehearsal launch(Blueprint design, Map<Integer, Path> captures) throws IOException {
        inputs.addAll(captures.values());
        listen.transport().checkCaptures(List.of(), inputs);
        return Rehearsal.start(design.graph(), captures, Map.of(), listen.forLaunch(), listen.toOptions(), List.of());
    }

    /** Refuses a file to be written that is an input or the recording, before any FE is waited for. */
    void checkOutput(Path file, FileKind kind, Collection<Path> read) throws IOException {
        Output.check(List.of(file), kind, read);
        Output.requireApart(
                Stream.concat(Stream.of(file), listen.toOptions().recording().stream())
                        .toList(),
                List.of());
    }

    Controller listen(CeListener... listeners) throws IOException {
        Duration patience = seconds("--timeout", timeout);
        seconds("--wait", wait);
        if (!Ids.isCe(ceId)) {
            throw Failure.usage("--ce-id must be from 0x40000000 to 0x7fffffff");
        }
        listen.transport().checkCaptures(List.of(), inputs);
        Controller controller = Controller.listen(ceId, listen.endpoint(), listen.toOptions(), listeners);
        controller.setPatience(patience);
        // On Ctrl-C the FEs are told at once, and drop an open transaction.
        Runtime.getRuntime().addShutdownHook(new Thread(controller::close));
        return controller;
    }

    List<Association> await(Controller controller, Collection<Integer> feIds) throws CeException {
        return controller.await(feIds, seconds("--wait", wait), new ConsoleProgress());
    }

    Association await(Controller controller, int feId) throws CeException {
        return await(controller, List.of(feId)).getFirst();
    }

    static Duration seconds(String option, double value) {
        if (!(value >= 0 && value <= Integer.MAX_VALUE)) {
            throw Failure.usage(option + " needs a number of seconds, not " + value);
        }
        return Duration.ofMillis(Math.round(value * 1000));
    }
}
