package org.forces.engine.core;

import java.util.Arrays;

/**
 * A batch that a cheap Flood branch gets in the place of parts, on the Splitter's thread. A branch that only reads, as
 * a check or a count does, repays the loan by sending the same packets to the Merger.
 *
 * <p>Just before it does anything else (changes, drops, reorders or keeps a packet) the loan is called in: the packets
 * become ordinary parts where they stand, and the LFB sees no difference.
 */
final class Loan {
    private final PacketList packets;
    private final Runnable makeParts;
    private boolean repaid;

    Loan(PacketList packets, Runnable makeParts) {
        this.packets = packets;
        this.makeParts = makeParts;
    }

    /** Calls in the loan that the calling thread's branch has, if it has one. */
    static void callIn() {
        EngineThread thread = EngineThread.current();
        Loan loan = thread.loan;
        if (loan != null) {
            thread.loan = null;
            loan.makeParts.run();
        }
    }

    /** Whether what a branch sends to its Merger is just what it was lent. If not, any loan is called in. */
    static boolean repay(Outlet link) {
        EngineThread thread = EngineThread.current();
        Loan loan = thread.loan;
        if (loan == null || !Merger.isValid(link.input) || !loan.isJust(link)) {
            callIn();
            return false;
        }
        thread.loan = null;
        loan.repaid = true;
        return true;
    }

    /** Runs a branch whose lane is claimed, and says whether it repaid. */
    boolean lend(Lane lender, Outlet branch) {
        branch.addAll(packets.ids, 0, packets.size, packets.totalLength);
        branch.count();
        repaid = false;
        EngineThread.current().loan = this;
        branch.target().lane.runInline(lender, branch);
        return repaid;
    }

    private boolean isJust(IdList others) {
        return Arrays.equals(others.ids, 0, others.size, packets.ids, 0, packets.size);
    }
}
