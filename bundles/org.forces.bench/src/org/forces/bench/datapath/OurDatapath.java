package org.forces.bench.datapath;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.forces.cli.Failure;
import org.forces.engine.core.Engine;
import org.forces.engine.core.Feed;
import org.forces.engine.core.Totals;
import org.forces.engine.core.Workers;
import org.forces.lfbs.runtime.Datapath;

/** A design in our datapath, between the traffic generator and a port that checks what comes out. */
final class OurDatapath implements Contender {
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(2);

    private final Deployment deployment;
    private final Feed generator;
    private final CheckingSink sink;
    private boolean warm;
    private long packets;
    private long allocated;

    OurDatapath(Path design, int workerCount, Feed generator, CheckingSink sink) throws IOException {
        this.generator = generator;
        this.sink = sink;
        deployment = new Deployment(design, workerCount);
        deployment.datapath.ports().attach(2, sink);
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
        result.putObject("latencyMicroseconds")
                .put("median", sink.latencyMicroseconds(0.5))
                .put("p999", sink.latencyMicroseconds(0.999));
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
        long sentBefore = engine.totals().sent();
        long allocatedBefore = workers.allocatedBytes();
        long elapsed = deployment.feed(generator, length);
        Totals totals = engine.totals();
        if (sink.wrong > 0 || totals.sent() != totals.received()) {
            throw Failure.input("the output is wrong: " + sink.wrong + " bad frames, and drops " + datapath.drops());
        }
        packets += totals.sent() - sentBefore;
        allocated += workers.allocatedBytes() - allocatedBefore;
        return (totals.sent() - sentBefore) * 1e3 / elapsed;
    }
}
