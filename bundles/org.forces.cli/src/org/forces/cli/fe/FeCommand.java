package org.forces.cli.fe;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.cli.Failure;
import org.forces.fe.FeHost;
import org.forces.fe.FeOptions;
import org.forces.fe.runtime.Media;
import org.forces.fe.runtime.MetricsServer;
import org.forces.tml.TmlException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs FEs until the process is told to end. */
@Command(name = "fe", description = "Runs the Java FE. It connects to its CEs and keeps retrying.")
public final class FeCommand implements Callable<Integer> {
    @Mixin
    private final FeFlags flags = new FeFlags();

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Read options from a file of 'name = value' lines. Those given here win.")
    private @Nullable Path config;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path file = config;
        FeFlags chosen = file == null
                ? flags
                : ConfigFile.merge(
                        file, Objects.requireNonNull(spec).commandLine().getParseResult());
        List<FeOptions> elements = chosen.toOptions(Optional.ofNullable(file));
        setUpLog(chosen.quiet);
        CountDownLatch told = new CountDownLatch(1);
        CountDownLatch ended = new CountDownLatch(1);
        FeHost host = new FeHost(chosen.workers);
        try {
            Optional<MetricsServer> metrics = serveMetrics(chosen, host);
            start(host, elements);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> endOnSignal(told, ended)));
            if (chosen.endWithStdin) {
                Thread.ofPlatform().daemon().start(() -> awaitEndOfInput(told));
            }
            told.await();
            metrics.ifPresent(MetricsServer::close);
        } finally {
            host.close();
            ended.countDown();
        }
        return 0;
    }

    private static void start(FeHost host, List<FeOptions> elements) throws IOException {
        try {
            for (FeOptions element : elements) {
                host.start(element);
            }
        } catch (TmlException refused) {
            throw Failure.of(refused);
        } catch (Media.UnavailableException refused) {
            throw Failure.unreachable(String.valueOf(refused.getMessage()));
        }
    }

    private static Optional<MetricsServer> serveMetrics(FeFlags flags, FeHost host) throws IOException {
        Optional<InetSocketAddress> address = flags.metricsAddress();
        try {
            return address.isEmpty() ? Optional.empty() : Optional.of(new MetricsServer(address.get(), host::samples));
        } catch (SocketException taken) {
            throw Failure.unreachable(
                    "cannot serve metrics on port " + address.get().getPort() + ": " + taken.getMessage());
        }
    }

    /** SIGTERM is the ordinary way to end an FE, so a clean teardown gives exit code 0 and not the signal's. */
    private static void endOnSignal(CountDownLatch told, CountDownLatch ended) {
        boolean signalled = ended.getCount() > 0;
        told.countDown();
        try {
            if (signalled && ended.await(1, TimeUnit.MINUTES)) {
                Runtime.getRuntime().halt(0);
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }

    private static void awaitEndOfInput(CountDownLatch told) {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException broken) {
            Logger.getLogger(FeCommand.class.getName()).fine("standard input failed, which ends it too: " + broken);
        }
        told.countDown();
    }

    /** The loggers alone choose what is printed, so that SM.Debug can ask for more. */
    private static void setUpLog(boolean quiet) {
        Logger root = Logger.getLogger("");
        root.setLevel(quiet ? Level.WARNING : Level.INFO);
        for (Handler handler : root.getHandlers()) {
            handler.setLevel(Level.ALL);
        }
    }
}
