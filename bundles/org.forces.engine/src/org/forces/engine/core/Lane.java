package org.forces.engine.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.forces.engine.Lfb;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;

/**
 * LFBs that run on one thread at a time: a branch of a parallel section, or all that lies outside sections. Within a
 * lane a batch goes from link to link in the graph's order; between lanes it travels as a {@link Parcel}.
 */
class Lane extends Job {
    /** A turn ends after this long, so that the other lanes get a worker. */
    private static final long SLICE_NANOS = 50_000;

    final PacketCache cache = new PacketCache();

    /** The {@link Clock} at the start of the turn. */
    long now = Clock.now();

    /** Carries dropped parts to the Merger of the section that this is a branch of. */
    final Outlet toMerger = new Outlet("", 0, null);

    final Queue<Posts.Post> posted = new ConcurrentLinkedQueue<>();

    final Queue<Parcel> inbox = new MpscUnboundedAtomicArrayQueue<>(64);

    // Of the parcels that the root lane has reserved here: how many it has sent, how many this lane has taken, and the
    // first whose reservation still stands.
    long reservedSent;
    volatile long reservedTaken;
    volatile long reservedFrom;

    private final BitSet pending = new BitSet();
    private final PacketList delivering = new PacketList();
    private final Delivery batch = new Delivery();

    /** For the Merger, which may run while an inner Splitter still has {@link #batch}. */
    private final Delivery merging = new Delivery();

    private Outlet[] links = {};
    private Node[] timed = {};
    private List<Node> nodes = List.of();

    private final Pace pace;
    private boolean hasSplitter;

    /** Whether this turn runs on the Splitter's thread, inside the turn of its lane. */
    private boolean inline;

    private volatile boolean evicting;

    Lane(Workers workers) {
        super(workers);
        pace = new Pace(workers.cheapPartNanos);
    }

    /** Takes over nodes, and the links between them in their order of delivery. */
    final void install(List<Node> members, List<Outlet> ordered) {
        nodes = members;
        hasSplitter = members.stream().anyMatch(node -> node.lfb instanceof Splitter);
        links = ordered.toArray(Outlet[]::new);
        for (int rank = 0; rank < links.length; rank++) {
            links[rank].rank = rank;
        }
        timed = members.stream().filter(node -> node.timed).toArray(Node[]::new);
    }

    final void watch(Node node) {
        timed = Arrays.copyOf(timed, timed.length + 1);
        timed[timed.length - 1] = node;
    }

    /** Moves on what waits at an output of one of this lane's nodes. */
    final void dispatch(Outlet link, Node target) {
        Lane other = target.lane;
        if (other == this) {
            link.settle();
            pending.set(link.rank);
        } else if (inline && target == toMerger.target) {
            // The Merger's lane waits for this one, so the Merger may run at once.
            if (!Loan.repay(link)) {
                deliver(merging, link, link);
            }
            link.clear();
        } else if (other.pace.isCheap() && !(target.lfb instanceof Merger) && other.claim()) {
            other.runInline(this, link);
        } else {
            post(Parcel.of(link), other);
        }
    }

    void post(Parcel parcel, Lane to) {
        to.inbox.offer(parcel);
        to.wake();
    }

    /** Ends the path of a packet. A part always goes back to its Merger (RFC 7409, 2.2). */
    final void release(Descriptor packet) {
        if (packet.isPart()) {
            toMerger.send(packet);
        } else {
            cache.release(packet);
        }
    }

    /** Makes the lane give up the parts that its LFBs hold. Any thread may call this. */
    final void evictParts() {
        evicting = true;
        wake();
    }

    @Override
    boolean turn() {
        now = Clock.now();
        int parts = receive();
        if (parts > 0) {
            pace.record(Clock.now() - now, parts);
        }
        boolean more = runPosted();
        return resumeDue() || more || mayTakeNext();
    }

    /** Runs some of the posted tasks, and says whether there may be more. */
    final boolean runPosted() {
        for (int i = 0; i < Transceiver.BURST; i++) {
            Posts.Post post = posted.poll();
            if (post == null) {
                return false;
            }
            post.run();
            drain();
        }
        return true;
    }

    final boolean holdsPackets() {
        return nodes.stream().flatMap(node -> node.queues.stream()).anyMatch(queue -> !queue.isEmpty());
    }

    boolean hasMail() {
        return !inbox.isEmpty();
    }

    /** Delivers parcels from other lanes, and says how many parts they held. */
    private int receive() {
        int parts = 0;
        while (mayTakeNext()) {
            Parcel parcel = inbox.remove();
            if (parcel.ticket != Parcel.UNRESERVED) {
                reservedTaken = parcel.ticket + 1;
            }
            parts += parcel.size;
            unpack(parcel);
            if (hasMail() && Clock.now() - now > SLICE_NANOS) {
                break;
            }
        }
        return parts;
    }

    final void unpack(Parcel parcel) {
        deliver(batch, parcel.link, parcel);
        parcel.recycle();
        drain();
    }

    /** Whether there is a parcel, and it is not reserved for another worker. */
    private boolean mayTakeNext() {
        Parcel next = inbox.peek();
        return next != null && (next.ticket < reservedFrom || next.sender == Thread.currentThread());
    }

    /** When the first of the lane's LFBs wants to be resumed. */
    final long nextResumption() {
        long next = Node.NEVER;
        for (Node node : timed) {
            next = Math.min(next, node.resumeAt);
        }
        return next;
    }

    /** Resumes the LFBs whose time has come, and says whether one is due again already. */
    final boolean resumeDue() {
        if (evicting) {
            evicting = false;
            nodes.forEach(node -> node.evict(true));
            drain();
        }
        for (Node node : timed) {
            if (node.resumeAt <= now) {
                node.resumeAt = Node.NEVER;
                run(node, Lfb::resume);
                drain();
            }
        }
        long next = nextResumption();
        if (next > now) {
            wakeAt(next);
        }
        return next <= now;
    }

    /** Runs the lane's LFBs until no link holds a packet. */
    final void drain() {
        for (int rank = pending.nextSetBit(0); rank >= 0; rank = pending.nextSetBit(0)) {
            pending.clear(rank);
            Outlet link = links[rank];
            link.moveTo(delivering);
            deliver(batch, link, delivering);
            delivering.clear();
        }
        if (toMerger.size > 0) {
            dispatch(toMerger, toMerger.target());
        }
    }

    /** Takes the lane if it may have a {@link Loan}. An inner section's parts could take one to another thread. */
    final boolean claimForLoan() {
        return pace.isCheap() && !hasSplitter && !hasMail() && claim();
    }

    /** Takes a turn, which is claimed, on the thread of the lane at whose link the parts wait. */
    final void runInline(Lane caller, Outlet link) {
        boolean timedTurn = pace.timesNextTurn();
        now = timedTurn ? Clock.now() : Math.max(now, caller.now);
        inline = true;
        int parts = link.size;
        if (hasMail()) {
            inbox.offer(Parcel.of(link));
            parts = receive();
        } else {
            deliver(batch, link, link);
            link.clear();
            drain();
        }
        Loan.callIn();
        inline = false;
        if (timedTurn) {
            pace.record(Clock.now() - now, parts);
        }
        if (endTurn(resumeDue() || hasMail() || !posted.isEmpty())) {
            unclaim();
        }
    }

    /** Runs code of a node's that is given no packets. */
    static void run(Node node, Consumer<Lfb> task) {
        Costs costs = node.engine.root.costs;
        long mark = Costs.begin(costs);
        node.run(task);
        Costs.end(costs, node, mark);
    }

    private static void deliver(Delivery batch, Outlet link, PacketList packets) {
        Node target = link.target();
        Costs costs = target.engine.root.costs;
        long mark = Costs.begin(costs);
        int done = 0;
        while (done < packets.size) {
            batch.cover(packets, done, link);
            done += target.process(batch);
        }
        Costs.end(costs, target, mark);
    }
}
