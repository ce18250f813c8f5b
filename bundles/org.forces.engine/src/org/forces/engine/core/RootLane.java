package org.forces.engine.core;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;

/** The lane of all that lies outside sections. It lets packets in, and stops doing so to let a commit through. */
final class RootLane extends Lane {
    /** How long a commit waits for parts that an LFB holds, before they are dropped. */
    private static final long HOLD_NANOS = 2_000_000_000L;

    private static final long RECHECK_NANOS = 10_000_000;
    private static final int MAX_POSTED = 4096;

    final AtomicReference<@Nullable Commit> commit = new AtomicReference<>();
    final Queue<Runnable> awaitingStill = new ConcurrentLinkedQueue<>();

    Transceiver[] transceivers = {};
    Section[] sections = {};
    List<Lane> branches = List.of();

    private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
    private final Semaphore room = new Semaphore(MAX_POSTED);

    /** A change that waits for the moment at which no packet is under way. */
    record Commit(Runnable change, long since, CompletableFuture<Boolean> done) {}

    RootLane(Workers workers) {
        super(workers);
    }

    boolean post(Runnable task) {
        if (!room.tryAcquire()) {
            return false;
        }
        posted.add(task);
        wake();
        return true;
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
        receive();
        boolean more = resumeDue();
        Commit waiting = commit.get();
        more |= waiting == null ? admit() : tryCommit(waiting);
        if (!awaitingStill.isEmpty() && isStill()) {
            for (Runnable task = awaitingStill.poll(); task != null; task = awaitingStill.poll()) {
                task.run();
            }
        }
        // What came in may have asked for a resumption.
        return resumeDue() || more || hasMail();
    }

    private boolean admit() {
        boolean more = false;
        for (Transceiver transceiver : transceivers) {
            more |= transceiver.poll();
            drain();
        }
        for (int i = 0; i < Transceiver.BURST; i++) {
            Runnable task = posted.poll();
            if (task == null) {
                return more;
            }
            room.release();
            task.run();
            drain();
        }
        return true;
    }

    private boolean isStill() {
        for (Transceiver transceiver : transceivers) {
            if (transceiver.isFed()) {
                return false;
            }
        }
        return posted.isEmpty() && sectionsAreEmpty() && !holdsPackets();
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
        if (claimed == old.size() && commit.compareAndSet(waiting, null)) {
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
