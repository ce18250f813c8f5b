package org.forces.bench.datapath;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;
import org.forces.engine.core.Engine;
import org.forces.engine.core.Port;
import org.forces.engine.core.Totals;

/** The output ports of a benchmark. They take every frame, and time a sample. */
class TimingSink implements Port {
    /** A prime, so that the sample falls on every place in a batch and on every template. */
    private static final int SAMPLE = 509;

    /** For the latest samples, nanoseconds from a frame's batch being let in to its being sent. */
    private final long[] latencies = new long[1 << 18];

    private long samples;
    private int untilSample;

    @Override
    public final boolean receives() {
        return false;
    }

    @Override
    public @Nullable DropCause send(Packet packet) {
        if (--untilSample < 0) {
            untilSample = SAMPLE - 1;
            sample(packet);
        }
        return null;
    }

    void sample(Packet packet) {
        latencies[(int) (samples++ % latencies.length)] = Engine.now() - packet.timestamp();
    }

    /** What is wrong with all that has left so far. */
    Optional<String> fault(Totals totals) {
        return Optional.empty();
    }

    final boolean hasLatencies() {
        return samples > 0;
    }

    /** The latency that this share of the samples does not exceed. */
    final double latencyMicroseconds(double share) {
        long[] sorted = Arrays.copyOf(latencies, Math.clamp(samples, 1, latencies.length));
        Arrays.sort(sorted);
        return sorted[(int) (share * (sorted.length - 1))] / 1e3;
    }

    final void forgetLatencies() {
        samples = 0;
    }
}
