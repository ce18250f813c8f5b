package org.forces.bench.soak;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.Plan;
import org.forces.ce.runtime.Counters;
import org.forces.ce.runtime.FeRuntime;
import org.forces.cli.Failure;
import org.forces.cli.Installation;
import org.forces.model.schema.Catalog;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlOptions;

/** The CE's side of a soak: deploys two designs in turn while it restarts itself and its link fails. One thread runs it. */
final class Soak implements AutoCloseable {
    private static final int CE_ID = 0x4000_0001;
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final int DEPLOYS_PER_FAULT = 10;

    private final LossyLink link;
    private final SoakedFe fe;
    private final List<Blueprint> designs;
    private final Random random = new Random(1);
    private Controller controller;
    int deploys;
    int interruptedDeploys;
    int restarts;
    int outages;

    Soak(LossyLink link, SoakedFe fe) throws IOException {
        this.link = link;
        this.fe = fe;
        designs = List.of(
                Blueprint.read(Installation.examples().resolve("router/router.datapath")),
                Blueprint.read(Installation.examples().resolve("inspect/inspect.datapath")));
        controller = listen(0);
    }

    private Controller listen(int port) throws IOException {
        Controller started = Controller.listen(CE_ID, Endpoint.loopback(port), TmlOptions.DEFAULT);
        link.leadTo(port(started));
        return started;
    }

    private static int port(Controller controller) {
        return controller.transport().endpoint().udpPort().orElseThrow();
    }

    /** One fault, and some deploys during or after it. */
    void round(int number) throws IOException, InterruptedException {
        switch (number % 4) {
            case 1 -> link.setLoss(0.05);
            case 2 -> restart(random.nextBoolean());
            case 3 -> beginOutage();
            default -> link.setLoss(0);
        }
        for (int i = 0; i < DEPLOYS_PER_FAULT; i++) {
            deploy();
            Thread.sleep(100);
        }
    }

    /** A silent restart is a crash: the FE hears no goodbye. */
    private void restart(boolean silently) throws IOException {
        int port = port(controller);
        link.setLoss(silently ? 1 : 0);
        controller.close();
        controller = listen(port);
        link.setLoss(0);
        restarts++;
    }

    /** The link dies at some point of a deploy, for up to eight seconds. */
    private void beginOutage() {
        int start = random.nextInt(500);
        CompletableFuture.delayedExecutor(start, TimeUnit.MILLISECONDS).execute(() -> link.setLoss(1));
        CompletableFuture.delayedExecutor(start + 500 + random.nextInt(7500), TimeUnit.MILLISECONDS)
                .execute(() -> link.setLoss(0));
        outages++;
    }

    private void deploy() throws CeException {
        Association association = association();
        try {
            Blueprint next = designs.get(deploys % designs.size());
            Deployer.apply(Deployer.plan(Map.of(association, next), Progress.NONE), Progress.NONE);
            if (!Plan.of(association, next, Progress.NONE).isEmpty()) {
                throw Failure.input(
                        "after deploy " + deploys + " the FE does not hold the design; its log is " + fe.log());
            }
            deploys++;
        } catch (CeException failure) {
            if (failure.kind() != CeException.Kind.UNREACHABLE) {
                throw failure;
            }
            interruptedDeploys++;
        }
    }

    /** Waits until nothing moves in the FE any more. */
    Counters finalCounters() throws CeException, InterruptedException {
        link.setLoss(0);
        Counters last = counters();
        while (true) {
            Thread.sleep(1000);
            Counters now = counters();
            if (now.equals(last)) {
                return now;
            }
            last = now;
        }
    }

    private Counters counters() throws CeException {
        return new FeRuntime(association(), Catalog.builtIn()).counters();
    }

    private Association association() throws CeException {
        fe.requireAlive();
        return controller.await(SoakedFe.ID, PATIENCE);
    }

    @Override
    public void close() {
        controller.close();
    }
}
