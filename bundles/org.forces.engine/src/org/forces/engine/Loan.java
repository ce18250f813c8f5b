package org.forces.engine;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A batch that a cheap Flood branch gets in the place of parts, on the Splitter's thread. A branch that only reads, as
 * a check or a count does, repays the loan by sending the same packets to the Merger.
 *
 * <p>Just before it does anything else (changes, drops, reorders or keeps a packet) the loan is called in: the packets
 * become ordinary parts where they stand, and the LFB sees no difference.
 */
final class Loan {
    /** A packet has no reference to its loan, since storing one would cost a GC barrier. */
    private static final ThreadLocal<@Nullable Loan> CURRENT = new ThreadLocal<>();

    private final Runnable makeParts;
    private final IdList packets;
    private long bytes;
    private boolean begun;

    /** Whether a branch has the packets. */
    private boolean out;

    Loan(IdList packets, Runnable makeParts) {
        this.packets = packets;
        this.makeParts = makeParts;
    }

    /** Calls in the loan of a packet that the calling thread's LFB holds. */
    static void callInCurrent() {
        Objects.requireNonNull(CURRENT.get(), "a lent packet was touched by another thread")
                .callIn();
    }

    void begin() {
        begun = true;
        CURRENT.set(this);
        int[] ids = packets.ids;
        long sum = 0;
        for (int i = 0; i < packets.size; i++) {
            Packet packet = PacketStore.packet(ids[i]);
            packet.setLent(true);
            sum += packet.length;
        }
        bytes = sum;
    }

    /** Runs a branch whose lane is claimed, and says whether it repaid. */
    boolean lend(Lane lender, Output branch) {
        branch.addAll(packets.ids, 0, packets.size);
        branch.packets += packets.size;
        branch.bytes += bytes;
        out = true;
        branch.target().lane.runInline(lender, branch, this);
        return begun;
    }

    /** Takes what a branch sends to its Merger if that is just what it was lent. If not, the loan is called in. */
    boolean isRepaidBy(Output link) {
        if (out && Merger.isValid(link.input) && Arrays.equals(link.ids, 0, link.size, packets.ids, 0, packets.size)) {
            out = false;
            return true;
        }
        callIn();
        return false;
    }

    /** Does nothing unless a branch has the packets. */
    void callIn() {
        if (out) {
            out = false;
            end();
            makeParts.run();
        }
    }

    void end() {
        if (begun) {
            begun = false;
            CURRENT.set(null);
            int[] ids = packets.ids;
            for (int i = 0; i < packets.size; i++) {
                PacketStore.packet(ids[i]).setLent(false);
            }
        }
    }
}
