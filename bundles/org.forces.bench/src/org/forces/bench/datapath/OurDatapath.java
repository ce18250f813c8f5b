package org.forces.bench.datapath;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.forces.cli.Failure;
import org.forces.engine.core.Engine;
import org.forces.engine.core.Feed;
import org.forces.engine.core.Totals;
import org.forces.engine.core.Workers;
import org.forces.lfbs.runtime.Datapath;

/** A design in our datapath, between the traffic generator and ports that take what comes out. */
final class OurDatapath implements Contender {
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(2);

    private final Deployment deployment;
    private final Map<Integer, Feed> feeds;
    private final TimingSink sink;
    private boolean warm;
    private long packets;
    private long allocated;

    /** From port 1 to port 2. */
    OurDatapath(Path design, int workerCount, Feed generator, TimingSink sink) throws IOException {
        this(new Deployment(design, workerCount), Map.of(1, generator), List.of(2), sink);
    }

    OurDatapath(Deployment deployment, Map<Integer, Feed> feeds, List<Integer> outputs, TimingSink sink) {
        this.deployment = deployment;
        this.feeds = feeds;
        this.sink = sink;
        outputs.forEach(port -> deployment.datapath.ports().attach(port, sink));
    }

    Datapath datapath() {
        return deployment.datapath;
    }

    @Override
    public double turn(Duration length) throws InterruptedException {
        if (!warm) {
            // Twice, so that the compiler has also seen the traffic stop and start.
            forward(Collections.min(List.of(LONGEST_WARM_UP, length.multipliedBy(2))));
            forward(length.dividedBy(2));
            sink.forgetLatencies();
            packets = 0;
            allocated = 0;
            warm = true;
        }
        return forward(length);
    }

    @Override
    public void describe(ObjectNode result) {
        if (sink.hasLatencies()) {
            result.putObject("latencyMicroseconds")
                    .put("median", sink.latencyMicroseconds(0.5))
                    .put("p999", sink.latencyMicroseconds(0.999));
        }
        System.gc();
        result.put("packets", packets)
                .put("allocatedBytesPerPacket", (double) allocated / Math.max(1, packets))
                .put(
                        "heapBytes",
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed())
                .put("bufferBytes", Engine.bufferBytes());
    }

    @Override
    public void close() {
        deployment.close();
    }

    private double forward(Duration length) throws InterruptedException {
        Datapath datapath = deployment.datapath;
        Workers workers = deployment.workers;
        Engine engine = datapath.engine();
        long receivedBefore = engine.totals().received();
        long allocatedBefore = workers.allocatedBytes();
        long elapsed = deployment.feed(feeds, length);
        Totals totals = engine.totals();
        sink.fault(totals).ifPresent(fault -> {
            throw Failure.input("the output is wrong: " + fault + "; drops " + datapath.drops());
        });
        packets += totals.received() - receivedBefore;
        allocated += workers.allocatedBytes() - allocatedBefore;
        return (totals.received() - receivedBefore) * 1e3 / elapsed;
    }
}
