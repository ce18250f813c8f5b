package org.forces.engine;

import org.eclipse.jdt.annotation.Nullable;

/** The start of a parallel section (RFC 7409, 4.1). Its setters are for use during a commit. */
public final class Splitter implements Lfb {
    /** Packets that may wait for the section to have room. Only a live port can overfill this. */
    static final int MAX_BACKLOG = 8192;

    final Node node;
    final PacketQueue backlog;

    private final OutputGroup out;
    private final int[] single = new int[1];
    private Output[] branches = {};
    private @Nullable Section section;
    private boolean split;
    private int chunkSize = 256;
    private int nextCorrelator;

    public Splitter(LfbContext context) {
        node = (Node) context;
        out = node.outputGroup("SplitterOut");
        backlog = node.newQueue();
    }

    /** Whether to deal out chunks, rather than flood whole packets. */
    public void setSplit(boolean chunks) {
        split = chunks;
    }

    public void setChunkSize(int bytes) {
        chunkSize = Math.max(1, bytes);
    }

    @Override
    public void process(Batch batch) {
        Section open = section;
        int done = 0;
        if (open != null && backlog.isEmpty()) {
            done = fork(open, batch.ids, batch.from, batch.size);
            open.startTimer();
        }
        for (int i = done; i < batch.size(); i++) {
            if (open != null && backlog.size() < MAX_BACKLOG) {
                backlog.add(batch.get(i));
            } else {
                node.drop(batch.get(i), open == null ? DropCause.UNLINKED : DropCause.QUEUE_FULL);
            }
        }
    }

    @Override
    public void resume() {
        Section open = section;
        if (open != null) {
            while (!backlog.isEmpty() && open.room(1) > 0) {
                single[0] = backlog.remove().id;
                fork(open, single, 0, 1);
            }
            open.startTimer();
        }
    }

    /** Sets the next task's correlator, so that a test need not send four billion packets to see it wrap. */
    void setNextCorrelator(int correlator) {
        nextCorrelator = correlator;
    }

    /** Starts anew with the Merger and the branches of a new graph. No task is open. */
    @Nullable
    Section join(@Nullable Merger merger) {
        branches = out.linked();
        section = merger == null ? null : new Section(this, merger, nextCorrelator);
        return section;
    }

    /** Opens tasks for as many packets as there is room for, and says how many. */
    private int fork(Section open, int[] ids, int from, int count) {
        if (!split) {
            int admitted = Math.min(count, open.room(branches.length));
            flood(open, ids, from, admitted);
            return admitted;
        }
        int done = 0;
        while (done < count && open.room(1) > 0) {
            deal(open, PacketStore.packet(ids[from + done++]));
        }
        return done;
    }

    private void flood(Section open, int[] ids, int from, int count) {
        PacketCache cache = node.lane.cache;
        int copies = branches.length;
        if (!cache.reserve(count * copies)) {
            for (int i = from; i < from + count; i++) {
                node.drop(PacketStore.packet(ids[i]), DropCause.NO_BUFFER);
            }
            return;
        }
        int first = nextCorrelator;
        nextCorrelator += count;
        open.open(ids, from, count, copies, false);
        for (int number = 0; number < copies; number++) {
            Output branch = branches[number];
            int start = branch.size;
            cache.takeInto(branch, count);
            int[] parts = branch.ids;
            long bytes = 0;
            for (int i = 0; i < count; i++) {
                Packet whole = PacketStore.packet(ids[from + i]);
                Packet part = PacketStore.packet(parts[start + i]);
                bytes += whole.length;
                part.view(whole, 0, whole.length);
                part.number(false, first + i, number, copies);
            }
            branch.bytes += bytes;
        }
    }

    private void deal(Section open, Packet packet) {
        int count = Math.max(1, Math.ceilDiv(packet.length, chunkSize));
        PacketCache cache = node.lane.cache;
        if (!cache.reserve(count)) {
            node.drop(packet, DropCause.NO_BUFFER);
            return;
        }
        int correlator = nextCorrelator++;
        single[0] = packet.id;
        open.open(single, 0, 1, count, true);
        for (int number = 0; number < count; number++) {
            Packet part = cache.take();
            int offset = number * chunkSize;
            part.view(packet, offset, Math.min(chunkSize, packet.length - offset));
            part.number(true, correlator, number, count);
            branches[number % branches.length].send(part);
        }
    }
}
