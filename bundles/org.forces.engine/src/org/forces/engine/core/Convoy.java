package org.forces.engine.core;

import java.util.Arrays;

/**
 * The newest tasks of a Flood section, for as long as every branch returns their parts in order, valid and unchanged.
 * One number for each branch then says what is back, and no packet needs a {@link Task} of its own.
 */
final class Convoy {
    /** The packets, oldest first. */
    private final PacketList packets = new PacketList();

    private long[] deadlines = {};

    /** For each branch, how many of the oldest packets' parts it has returned. */
    private final int[] returned;

    /** How many of the oldest packets have a part back. */
    private int begun;

    Convoy(int branches) {
        returned = new int[branches];
    }

    int size() {
        return packets.size;
    }

    long firstDeadline() {
        return deadlines[0];
    }

    /** Whether a branch has returned every part. */
    boolean isBack(int branch) {
        return returned[branch] == packets.size;
    }

    /** @param back the branches that are done with these packets already, and with all before them */
    void add(PacketList more, boolean[] back, long deadline) {
        int before = packets.size;
        packets.addAll(more.ids, 0, more.size, more.totalLength);
        if (deadlines.length < packets.size) {
            deadlines = Arrays.copyOf(deadlines, packets.ids.length);
        }
        Arrays.fill(deadlines, before, packets.size, deadline);
        for (int branch = 0; branch < back.length; branch++) {
            if (back[branch]) {
                returned[branch] = packets.size;
                begun = packets.size;
            }
        }
    }

    /**
     * Counts as back the leading parts that are the next of a branch and unchanged, and says how many.
     *
     * @param first the correlator of the oldest packet
     * @param deadline the timer starts again with a task's first part (RFC 7409, 4.2.2)
     */
    int arrive(int[] parts, int from, int count, int branch, int first, long deadline) {
        int before = returned[branch];
        int most = Math.min(count, packets.size - before);
        int run = 0;
        while (run < most && isNext(PacketStore.packet(parts[from + run]), branch, first + before + run)) {
            run++;
        }
        returned[branch] = before + run;
        if (before + run > begun) {
            Arrays.fill(deadlines, begun, before + run, deadline);
            begun = before + run;
        }
        return run;
    }

    /** Sends on the packets that have all their parts back, and says how many. */
    int emit(Outlet out) {
        int done = begun;
        for (int each : returned) {
            done = Math.min(done, each);
        }
        if (done > 0) {
            long length = done == packets.size ? packets.totalLength : PacketStore.totalLength(packets.ids, 0, done);
            out.addAll(packets.ids, 0, done, length);
            packets.totalLength -= length;
            packets.size -= done;
            begun -= done;
            System.arraycopy(packets.ids, done, packets.ids, 0, packets.size);
            System.arraycopy(deadlines, done, deadlines, 0, packets.size);
            for (int branch = 0; branch < returned.length; branch++) {
                returned[branch] -= done;
            }
        }
        return done;
    }

    /** Gives the packet at a position a task that says the same of it. */
    void describe(int position, Task task) {
        task.start(packets.ids[position], returned.length, false, deadlines[position]);
        if (position < begun) {
            for (int each : returned) {
                task.partsOut -= position < each ? 1 : 0;
            }
            task.decided = task.partsOut == 0;
        }
    }

    void clear() {
        packets.clear();
        begun = 0;
        Arrays.fill(returned, 0);
    }

    private static boolean isNext(Descriptor part, int branch, int correlator) {
        return part.isAsSplit() && part.task == correlator && part.number == branch;
    }
}
