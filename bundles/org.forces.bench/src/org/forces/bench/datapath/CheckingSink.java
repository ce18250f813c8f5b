package org.forces.bench.datapath;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;
import org.forces.engine.core.Totals;

/** An output that knows what must leave. It checks how many frames do, every length, and the sample's bytes. */
final class CheckingSink extends TimingSink {
    private final byte[] frame;
    private final Predicate<byte[]> isRight;
    private final LongUnaryOperator dropsAmong;
    private long wrong;

    CheckingSink(int length, Predicate<byte[]> isRight) {
        this(length, isRight, _ -> 0);
    }

    /** @param dropsAmong how many of the first so many frames must be dropped */
    CheckingSink(int length, Predicate<byte[]> isRight, LongUnaryOperator dropsAmong) {
        frame = new byte[length];
        this.isRight = isRight;
        this.dropsAmong = dropsAmong;
    }

    @Override
    public @Nullable DropCause send(Packet packet) {
        if (packet.length() != frame.length) {
            wrong++;
            return null;
        }
        return super.send(packet);
    }

    @Override
    void sample(Packet packet) {
        super.sample(packet);
        packet.read(0, frame, 0, frame.length);
        wrong += isRight.test(frame) ? 0 : 1;
    }

    @Override
    Optional<String> fault(Totals totals) {
        long due = totals.received() - dropsAmong.applyAsLong(totals.received());
        return wrong == 0 && totals.sent() == due
                ? Optional.empty()
                : Optional.of(wrong + " bad frames, and " + totals.sent() + " sent where " + due + " were due");
    }
}
