package org.forces.bench.datapath;

import java.util.Arrays;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;
import org.forces.engine.core.Engine;
import org.forces.engine.core.Port;

/** The output port of a benchmark. It checks every frame's length, and checks and times a sample of whole frames. */
final class CheckingSink implements Port {
    /** A prime, so that the sample falls on every place in a batch and on every template. */
    private static final int SAMPLE = 509;

    long wrong;

    /** For the latest samples, nanoseconds from a frame's batch being let in to its being sent. */
    private final long[] latencies = new long[1 << 18];

    private long samples;

    private final byte[] frame;
    private final Predicate<byte[]> isRight;
    private int untilSample;

    CheckingSink(int length, Predicate<byte[]> isRight) {
        frame = new byte[length];
        this.isRight = isRight;
    }

    @Override
    public boolean receives() {
        return false;
    }

    @Override
    public @Nullable DropCause send(Packet packet) {
        if (packet.length() != frame.length) {
            wrong++;
        } else if (--untilSample < 0) {
            sample(packet);
        }
        return null;
    }

    /** The latency that this share of the samples does not exceed. */
    double latencyMicroseconds(double share) {
        long[] sorted = Arrays.copyOf(latencies, Math.clamp(samples, 1, latencies.length));
        Arrays.sort(sorted);
        return sorted[(int) (share * (sorted.length - 1))] / 1e3;
    }

    void forgetLatencies() {
        samples = 0;
    }

    private void sample(Packet packet) {
        untilSample = SAMPLE - 1;
        latencies[(int) (samples++ % latencies.length)] = Engine.now() - packet.timestamp();
        packet.read(0, frame, 0, frame.length);
        wrong += isRight.test(frame) ? 0 : 1;
    }
}
