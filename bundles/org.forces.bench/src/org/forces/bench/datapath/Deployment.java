package org.forces.bench.datapath;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.Plan;
import org.forces.cli.ce.ConsoleProgress;
import org.forces.engine.core.Feed;
import org.forces.engine.core.Workers;
import org.forces.fe.FeHost;
import org.forces.fe.FeOptions;
import org.forces.fe.association.CeAddress;
import org.forces.fe.runtime.Media;
import org.forces.lfbs.runtime.Datapath;
import org.forces.model.files.Profiles;
import org.forces.protocol.Ids;
import org.forces.tml.Endpoint;
import org.forces.tml.Listener;
import org.forces.tml.Stack;
import org.forces.tml.TmlOptions;

/**
 * A design that a CE has deployed over SCTP to a Java FE, and left to forward. The FE is in this process only so that
 * the benchmark can be what lies behind its ports.
 */
final class Deployment implements Closeable {
    private static final int FE_ID = 1;

    final Datapath datapath;
    final Workers workers;

    private final FeHost host;

    Deployment(Path design, int workerCount) throws IOException {
        this(Blueprint.read(design), workerCount);
    }

    Deployment(Blueprint blueprint, int workerCount) throws IOException {
        host = new FeHost(workerCount);
        workers = host.workers();
        try (Controller controller = Controller.listen(Ids.FIRST_CE, Endpoint.loopback(0), TmlOptions.DEFAULT)) {
            Listener listener = controller.transport();
            datapath = host.start(new FeOptions(
                    FE_ID,
                    List.of(CeAddress.parse(listener.endpoint().toString())),
                    false,
                    TmlOptions.DEFAULT.withStack(listener.stacks().contains(Stack.TCP) ? Stack.TCP : Stack.AUTO),
                    Profiles.javaFe(),
                    Optional.empty(),
                    Optional.empty(),
                    Media.NONE));
            Plan plan = Plan.of(controller.await(FE_ID, Controller.DEFAULT_PATIENCE), blueprint, Progress.NONE);
            Deployer.apply(List.of(plan), new ConsoleProgress());
        }
    }

    /** Feeds ports for a while, lets the last packet leave, and returns the nanoseconds that it all took. */
    long feed(Map<Integer, Feed> feeds, Duration length) throws InterruptedException {
        long start = System.nanoTime();
        feeds.forEach(datapath.ports()::feed);
        Thread.sleep(length);
        feeds.keySet().forEach(port -> datapath.ports().feed(port, (_, _) -> Feed.ENDED));
        return System.nanoTime() - start;
    }

    @Override
    public void close() {
        host.close();
    }
}
