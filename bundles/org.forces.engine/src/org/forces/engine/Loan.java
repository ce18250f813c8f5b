package org.forces.engine;

import java.util.Arrays;
import java.util.Objects;

/**
 * A batch that a cheap Flood branch gets in the place of parts, on the Splitter's thread. A branch that only reads, as
 * a check or a count does, repays the loan by sending the same packets to the Merger.
 *
 * <p>Just before it does anything else (changes, drops, reorders or keeps a packet) the loan is called in: the packets
 * become ordinary parts where they stand, and the LFB sees no difference.
 */
final class Loan {
    private final Runnable makeParts;
    private final PacketList packets;
    private boolean begun;

    /** Whether a branch has the packets. */
    private boolean out;

    Loan(PacketList packets, Runnable makeParts) {
        this.packets = packets;
        this.makeParts = makeParts;
    }

    /** Calls in the loan of a packet that the calling thread's LFB holds. */
    static void callInCurrent() {
        Objects.requireNonNull(EngineThread.current().loan).callIn();
    }

    void begin() {
        begun = true;
        EngineThread.current().loan = this;
        mark(true);
    }

    /** Runs a branch whose lane is claimed, and says whether it repaid. */
    boolean lend(Lane lender, Output branch) {
        branch.addAll(packets.ids, 0, packets.size, packets.totalLength);
        branch.count();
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
            EngineThread.current().loan = null;
            mark(false);
        }
    }

    private void mark(boolean lent) {
        int[] ids = packets.ids;
        for (int i = 0; i < packets.size; i++) {
            PacketStore.packet(ids[i]).setLent(lent);
        }
    }
}
