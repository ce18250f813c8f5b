package org.forces.engine;

import org.eclipse.jdt.annotation.Nullable;

/** The start of a parallel section (RFC 7409, 4.1). Its setters are for use during a commit. */
public final class Splitter implements Lfb {
    /** Packets that may wait for the section to have room. Only a live port can overfill this. */
    static final int MAX_BACKLOG = 8192;

    final Node node;
    final PacketQueue backlog;

    private final OutputGroup out;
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
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            if (open == null) {
                node.drop(packet, DropCause.UNLINKED);
            } else if (backlog.isEmpty() && open.hasRoom()) {
                fork(open, packet);
            } else if (backlog.size() < MAX_BACKLOG) {
                backlog.add(packet);
            } else {
                node.drop(packet, DropCause.QUEUE_FULL);
            }
        }
        if (open != null) {
            open.startTimer();
        }
    }

    @Override
    public void resume() {
        Section open = section;
        if (open != null) {
            while (!backlog.isEmpty() && open.hasRoom()) {
                fork(open, backlog.remove());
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

    private void fork(Section open, Packet packet) {
        int count = split ? Math.max(1, Math.ceilDiv(packet.length, chunkSize)) : branches.length;
        PacketCache cache = node.lane.cache;
        if (!cache.reserve(count)) {
            node.drop(packet, DropCause.NO_BUFFER);
            return;
        }
        int correlator = nextCorrelator++;
        open.open(packet, count, split);
        int branch = 0;
        for (int number = 0; number < count; number++) {
            Packet part = cache.take();
            int offset = split ? number * chunkSize : 0;
            part.view(packet, offset, split ? Math.min(chunkSize, packet.length - offset) : packet.length);
            part.chunk = split;
            part.task = correlator;
            part.number = number;
            part.count = count;
            branches[branch].send(part);
            branch = branch + 1 == branches.length ? 0 : branch + 1;
        }
    }
}
