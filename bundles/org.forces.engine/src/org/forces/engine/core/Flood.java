package org.forces.engine.core;

import java.util.Arrays;

/** Gives every branch of a section the whole of each packet: on {@link Loan} if it can, else as a view. */
final class Flood {
    private final Node node;
    private final Section section;
    private final Outlet[] branches;
    private final Spares spares;
    private final Credit[] credits;

    // Of the batch in hand.
    private final PacketList packets = new PacketList();
    private final Loan loan = new Loan(packets, this::callIn);
    private final boolean[] repaid;
    private int first;
    private int borrower;
    private boolean calledIn;

    /** Calling in a loan costs more than making views, so a branch that causes it waits ever longer for the next. */
    private static final class Credit {
        private static final int LONGEST_WAIT = 255;

        private int penalty;
        private int batchesToWait;

        boolean isGood() {
            batchesToWait = Math.max(-1, batchesToWait - 1);
            return batchesToWait < 0;
        }

        void record(boolean repaid) {
            penalty = repaid ? Math.max(0, penalty - 1) : Math.min(LONGEST_WAIT, 2 * penalty + 1);
            batchesToWait = repaid ? 0 : penalty;
        }
    }

    Flood(Node splitter, Section section, Outlet[] branches, Spares spares) {
        node = splitter;
        this.section = section;
        this.branches = branches;
        repaid = new boolean[branches.length];
        this.spares = spares;
        credits = new Credit[branches.length];
        Arrays.setAll(credits, _ -> new Credit());
    }

    /** Opens a task for each packet and sends its parts; or does nothing, and says so, if buffers are short. */
    boolean fork(int[] ids, int from, int count, long totalLength) {
        if (!spares.reserve(count)) {
            return false;
        }
        packets.clear();
        packets.addAll(ids, from, count, totalLength);
        first = section.nextCorrelator();
        calledIn = false;
        Arrays.fill(repaid, false);
        int lent = node.engine.trace != null && Trace.follows(packets) ? 0 : lend();
        if (!calledIn) {
            section.openFlood(packets, repaid);
        }
        for (int number = 0; number < branches.length; number++) {
            if (!repaid[number] && !(calledIn && number == borrower)) {
                sendViews(number);
            }
        }
        if (lent == branches.length) {
            section.runMerger();
        }
        return true;
    }

    /** Lends the packets to one branch after another, and says how many repaid. No other thread has a view yet. */
    private int lend() {
        int lent = 0;
        for (int number = 0; number < branches.length && !calledIn; number++) {
            if (section.mayLendTo(number) && credits[number].isGood() && claim(branches[number])) {
                borrower = number;
                repaid[number] = loan.lend(node.lane, branches[number]);
                credits[number].record(repaid[number]);
                lent += repaid[number] ? 1 : 0;
            }
        }
        return lent;
    }

    private boolean claim(Outlet branch) {
        Lane lane = branch.target().lane;
        return branch.size == 0 && lane != node.lane && lane.claimForLoan();
    }

    /** The borrower holds the packets, so they become its parts, and copies of them take their place. */
    private void callIn() {
        IdList copies = spares.of(borrower);
        for (int i = 0; i < packets.size; i++) {
            Descriptor part = packets.get(i);
            Descriptor whole = copies.get(--copies.size);
            whole.copy(part);
            part.becomePart(false, borrower, branches.length);
            part.view(whole, first + i);
            packets.ids[i] = whole.id;
        }
        calledIn = true;
        section.openFlood(packets, repaid);
    }

    private void sendViews(int number) {
        int count = packets.size;
        int[] wholes = packets.ids;
        IdList free = spares.of(number);
        free.size -= count;
        int[] parts = free.ids;
        int from = free.size;
        int correlator = first;
        for (int i = 0; i < count; i++) {
            PacketStore.packet(parts[from + i]).view(PacketStore.packet(wholes[i]), correlator + i);
        }
        branches[number].addAll(parts, from, count, packets.totalLength);
    }
}
