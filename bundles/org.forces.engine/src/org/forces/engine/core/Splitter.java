package org.forces.engine.core;

import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Batch;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;

/** The start of a parallel section (RFC 7409, 4.1). Its setters are for use during a commit. */
public final class Splitter implements Lfb {
    /** Packets that may wait for the section to have room. Only a live port can overfill this. */
    static final int MAX_BACKLOG = 8192;

    final Node node;
    final HeldPackets backlog;

    private final OutletGroup out;
    private final PacketList resumed = new PacketList();
    private Outlet[] branches = {};
    private @Nullable Section section;
    private boolean split;
    private int chunkSize = 256;
    private int firstCorrelator;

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
    public void process(Batch given) {
        Delivery batch = (Delivery) given;
        Section open = section;
        int done = 0;
        if (open != null && backlog.isEmpty()) {
            done = fork(open, batch.ids, batch.from, batch.size, batch.bytes());
            open.startTimer();
        }
        for (int i = done; i < batch.size(); i++) {
            if (open != null && backlog.size() < MAX_BACKLOG) {
                backlog.add(batch.get(i));
            } else {
                node.drop(batch.get(i), open == null ? DropCause.UNLINKED : DropCause.QUEUE_FULL);
            }
        }
        if (open != null) {
            // The Merger may have made room during the fork, and have no part left to come.
            open.resumeBacklog();
        }
    }

    @Override
    public void resume() {
        Section open = section;
        if (open != null) {
            while (!backlog.isEmpty() && open.room(1) > 0) {
                int count = split ? 1 : Math.min(Math.min(backlog.size(), Batch.MAX_SIZE), open.room(branches.length));
                resumed.clear();
                while (resumed.size < count) {
                    resumed.add(backlog.remove().id);
                }
                resumed.measure();
                fork(open, resumed.ids, 0, count, resumed.totalLength);
            }
            open.startTimer();
        }
    }

    /** Sets the first task's correlator, so that a test need not send four billion packets to see it wrap. */
    void setFirstCorrelator(int correlator) {
        firstCorrelator = correlator;
    }

    /** Starts anew with the Merger and the branches of a new graph. No task is open. */
    @Nullable
    Section join(@Nullable Merger merger) {
        branches = out.linked();
        Section former = section;
        firstCorrelator = former == null ? firstCorrelator : former.nextCorrelator();
        section = merger == null ? null : new Section(this, merger, branches, firstCorrelator);
        return section;
    }

    /** Opens tasks for as many packets as there is room for, and says how many. */
    private int fork(Section open, int[] ids, int from, int count, long totalLength) {
        if (!split) {
            int admitted = Math.min(count, open.room(branches.length));
            long length = admitted == count ? totalLength : PacketStore.totalLength(ids, from, admitted);
            if (admitted > 0 && !open.flood.fork(ids, from, admitted, length)) {
                for (int i = from; i < from + admitted; i++) {
                    node.drop(PacketStore.packet(ids[i]), DropCause.NO_BUFFER);
                }
            }
            return admitted;
        }
        int done = 0;
        while (done < count && open.room(1) > 0) {
            deal(open, PacketStore.packet(ids[from + done++]));
        }
        return done;
    }

    private void deal(Section open, Descriptor packet) {
        int count = Math.max(1, Math.ceilDiv(packet.length, chunkSize));
        PacketCache cache = node.lane.cache;
        if (!cache.reserve(count)) {
            node.drop(packet, DropCause.NO_BUFFER);
            return;
        }
        int correlator = open.nextCorrelator();
        open.openSplit(packet, count);
        for (int number = 0; number < count; number++) {
            Descriptor part = cache.take();
            int offset = number * chunkSize;
            part.becomePart(true, number, count);
            part.view(packet, correlator);
            part.narrow(offset, Math.min(chunkSize, packet.length - offset));
            branches[number % branches.length].send(part);
        }
    }
}
