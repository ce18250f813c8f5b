package org.forces.engine.core;

import java.util.Arrays;

/**
 * The newest tasks of a Flood section, for as long as every branch returns their parts valid and in order. One number
 * for each branch then says what is back, and no packet needs a {@link Task} of its own.
 */
final class Convoy {
    private final Spares spares;
    private final Joiner joiner;
    private final IdList joining = new IdList();

    /** For each branch, how many of the oldest packets' parts it has returned. */
    private final int[] returned;

    /** How many of the oldest packets have a part back. */
    private int begun;

    // By position, oldest first.
    private final PacketList packets = new PacketList();
    private long[] deadlines = {};
    private int[] changedCounts = {};

    /** For each position a row with room for every branch: the parts that came back changed, in order of arrival. */
    private int[] changed = {};

    private int changedInAll;

    Convoy(int branches, Spares spares, Joiner joiner) {
        returned = new int[branches];
        this.spares = spares;
        this.joiner = joiner;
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
        int room = packets.ids.length;
        if (deadlines.length < room) {
            deadlines = Arrays.copyOf(deadlines, room);
            changedCounts = Arrays.copyOf(changedCounts, room);
            changed = Arrays.copyOf(changed, room * returned.length);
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
     * Takes the leading parts that are the next of a branch, and says how many.
     *
     * @param first the correlator of the oldest packet
     * @param deadline the timer starts again with a task's first part (RFC 7409, 4.2.2)
     */
    int arrive(int[] parts, int from, int count, int branch, int first, long deadline) {
        int before = returned[branch];
        int end = Math.min(before + count, packets.size);
        IdList free = spares.of(branch);
        int position = before;
        for (; position < end; position++) {
            Descriptor part = PacketStore.packet(parts[from + position - before]);
            if (!part.isPlainPart() || part.task != first + position || part.number != branch) {
                break;
            }
            if (part.isAsSplit()) {
                free.add(part.id);
            } else {
                changed[position * returned.length + changedCounts[position]++] = part.id;
                changedInAll++;
            }
        }
        returned[branch] = position;
        if (position > begun) {
            Arrays.fill(deadlines, begun, position, deadline);
            begun = position;
        }
        return position - before;
    }

    /** Sends on the packets that have all their parts back, and says how many. */
    int emit(Outlet out) {
        int done = begun;
        for (int each : returned) {
            done = Math.min(done, each);
        }
        if (done > 0) {
            long length = done == packets.size ? packets.totalLength : PacketStore.totalLength(packets.ids, 0, done);
            out.addAll(packets.ids, 0, done, changedInAll == 0 ? length : join(done));
            packets.totalLength -= length;
            remove(done);
        }
        return done;
    }

    /** Gives the packet at a position a task that says the same of it. {@link #clear} follows the last. */
    void describe(int position, Task task) {
        task.start(packets.ids[position], returned.length, false, deadlines[position]);
        if (position < begun) {
            for (int each : returned) {
                task.partsOut -= position < each ? 1 : 0;
            }
            task.decided = task.partsOut == 0;
            moveChanged(position, task.kept);
        }
    }

    void clear() {
        packets.clear();
        begun = 0;
        Arrays.fill(returned, 0);
    }

    /** Gives the oldest packets their parts' changes, and returns their new length in all. */
    private long join(int count) {
        long length = 0;
        for (int position = 0; position < count; position++) {
            Descriptor packet = packets.get(position);
            moveChanged(position, joining);
            joiner.joinCopies(joining, packet, packet);
            for (int i = 0; i < joining.size; i++) {
                Descriptor part = joining.get(i);
                spares.add(part, part.number);
            }
            joining.size = 0;
            length += packet.length;
        }
        int left = packets.size - count;
        System.arraycopy(changed, count * returned.length, changed, 0, left * returned.length);
        System.arraycopy(changedCounts, count, changedCounts, 0, left);
        Arrays.fill(changedCounts, left, packets.size, 0);
        return length;
    }

    private void moveChanged(int position, IdList to) {
        int count = changedCounts[position];
        for (int i = 0; i < count; i++) {
            to.add(changed[position * returned.length + i]);
        }
        changedCounts[position] = 0;
        changedInAll -= count;
    }

    private void remove(int count) {
        packets.size -= count;
        begun -= count;
        System.arraycopy(packets.ids, count, packets.ids, 0, packets.size);
        System.arraycopy(deadlines, count, deadlines, 0, packets.size);
        for (int branch = 0; branch < returned.length; branch++) {
            returned[branch] -= count;
        }
    }
}
