package org.forces.engine.core;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** The lane of all that lies outside sections. It lets packets in, and stops doing so to let a commit through. */
final class RootLane extends Lane {
    /** How long a commit waits for parts that an LFB holds, before they are dropped. */
    private static final long HOLD_NANOS = 2_000_000_000L;

    private static final long RECHECK_NANOS = 10_000_000;

    final AtomicReference<@Nullable Commit> commit = new AtomicReference<>();
    final Queue<Runnable> awaitingStill = new ConcurrentLinkedQueue<>();

    Transceiver[] transceivers = {};
    Section[] sections = {};
    List<Lane> branches = List.of();

    /** Null while nothing is measured. */
    volatile @Nullable Costs costs;

    private final Errands reservations = new Errands();

    /** Parts that are back, and wait for the worker that has them in its cache. A Merger takes parts in any order. */
    private final Queue<Parcel> returned = new ArrayDeque<>();

    /** Whether more packets are waiting to come in, so that the other workers have better to do than help. */
    private boolean loaded;

    /** A change that waits for the moment at which no packet is under way. */
    record Commit(Runnable change, long since, CompletableFuture<Boolean> done) {}

    RootLane(Workers workers) {
        super(workers);
    }

    /** This lane and the branches. */
    Stream<Lane> lanes() {
        return Stream.concat(Stream.of(this), branches.stream());
    }

    /** Whether sources that can wait should. */
    boolean isCongested() {
        for (Section section : sections) {
            if (section.isCongested()) {
                return true;
            }
        }
        return false;
    }

    @Override
    boolean turn() {
        now = Clock.now();
        receiveReturns();
        boolean more = resumeDue();
        Commit waiting = commit.get();
        loaded &= waiting == null;
        more |= waiting == null ? admit() : tryCommit(waiting);
        if (!awaitingStill.isEmpty() && isStill()) {
            for (Runnable task = awaitingStill.poll(); task != null; task = awaitingStill.poll()) {
                task.run();
            }
        }
        // What came in may have asked for a resumption.
        more |= resumeDue();
        reservations.release(loaded ? now : Node.NEVER);
        return more || hasMail();
    }

    @Override
    void post(Parcel parcel, Lane to) {
        Errands errands = EngineThread.current().errands;
        if (loaded && errands != null) {
            parcel.ticket = to.reservedSent++;
            errands.add(to, parcel.ticket, now);
            reservations.add(to, parcel.ticket, now);
            to.inbox.offer(parcel);
        } else {
            super.post(parcel, to);
        }
    }

    @Override
    boolean hasMail() {
        return super.hasMail() || !returned.isEmpty();
    }

    /** A Merger whose timer has run out must see every part that is back. */
    private void receiveReturns() {
        for (Parcel parcel = inbox.poll(); parcel != null; parcel = inbox.poll()) {
            returned.add(parcel);
        }
        boolean all = !loaded || returned.isEmpty() || nextResumption() <= now;
        for (int left = returned.size(); left > 0; left--) {
            Parcel parcel = returned.remove();
            if (all || parcel.sender == Thread.currentThread() || now - parcel.sentAt > Errands.PATIENCE_NANOS) {
                unpack(parcel);
            } else {
                returned.add(parcel);
            }
        }
    }

    private boolean admit() {
        boolean more = false;
        boolean anyFull = false;
        for (Transceiver transceiver : transceivers) {
            more |= transceiver.poll();
            anyFull |= transceiver.wasFull();
            if (transceiver.wasFull() && !reservations.isEmpty()) {
                // Taking over a lane costs a dozen cache misses on another core, so a worker takes more along.
                more |= transceiver.poll();
            }
            loaded |= anyFull;
            drain();
        }
        loaded = anyFull && more;
        return runPosted() || more;
    }

    private boolean isStill() {
        for (Transceiver transceiver : transceivers) {
            if (transceiver.isFed()) {
                return false;
            }
        }
        return posted.isEmpty() && sectionsAreEmpty() && !holdsPackets();
    }

    /** A packet that an LFB made in a branch belongs to no task, and may still be on a link. */
    private boolean anyHasMail() {
        return lanes().anyMatch(Lane::hasMail);
    }

    private boolean sectionsAreEmpty() {
        for (Section section : sections) {
            if (!section.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Open tasks finish on the graph that they started on, and only then does the change run. */
    private boolean tryCommit(Commit waiting) {
        if (!sectionsAreEmpty()) {
            if (now - waiting.since > HOLD_NANOS) {
                branches.forEach(Lane::evictParts);
            }
            wakeAt(now + RECHECK_NANOS);
            return false;
        }
        List<Lane> old = branches;
        int claimed = 0;
        while (claimed < old.size() && old.get(claimed).claim()) {
            claimed++;
        }
        if (claimed == old.size() && !anyHasMail() && commit.compareAndSet(waiting, null)) {
            try {
                waiting.change.run();
                waiting.done.complete(true);
            } catch (RuntimeException | Error failure) {
                waiting.done.completeExceptionally(failure);
            }
        }
        // Lanes that a new graph has replaced stay claimed, and so never run again.
        for (int i = 0; i < claimed && branches == old; i++) {
            old.get(i).unclaim();
        }
        return true;
    }
}
