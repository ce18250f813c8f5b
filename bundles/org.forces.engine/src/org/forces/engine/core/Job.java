package org.forces.engine.core;

import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.Nullable;

/** Work that runs in turns on the {@link Workers}, on one thread at a time. */
abstract class Job {
    private static final int IDLE = 0;
    private static final int QUEUED = 1;
    private static final int RUNNING = 2;
    private static final int RUNNING_AND_WOKEN = 3;

    private final Workers workers;
    private final AtomicInteger state = new AtomicInteger();
    private volatile long alarm = Node.NEVER;
    private @Nullable Future<?> ringing;

    Job(Workers workers) {
        this.workers = workers;
    }

    /** Does a bounded amount of work, and says whether there may be more. */
    abstract boolean turn();

    /** Makes sure that a turn starts after this call. Any thread may call it. */
    final void wake() {
        if (state.getAndUpdate(now -> now <= QUEUED ? QUEUED : RUNNING_AND_WOKEN) == IDLE) {
            workers.submit(this);
        }
    }

    /** Takes the job for the calling thread, unless another thread is running it. */
    final boolean claim() {
        int now = state.get();
        return now <= QUEUED && state.compareAndSet(now, RUNNING);
    }

    /** Gives up a claim. The job will have another turn. */
    final void unclaim() {
        state.set(QUEUED);
        workers.submit(this);
    }

    /** Runs a turn of a claimed job. If the result is true, the caller still has the claim, and more to do. */
    final boolean runClaimed() {
        return endTurn(turn());
    }

    /** Gives up the claim unless there is more to do, and says whether there is. */
    final boolean endTurn(boolean more) {
        if (more || !state.compareAndSet(RUNNING, IDLE)) {
            state.getAndSet(RUNNING);
            return true;
        }
        return false;
    }

    /** Gives up a claim to a caller that queues the job itself. */
    final void markQueued() {
        state.set(QUEUED);
    }

    /** Runs a turn on the calling thread if no other has the job; else wakes it. */
    private void runHere() {
        if (!claim()) {
            wake();
        } else if (runClaimed()) {
            unclaim();
        }
    }

    /** Asks for a turn no later than a time of the {@link Clock}. The caller has the claim. */
    final void wakeAt(long time) {
        if (time < alarm) {
            cancelAlarm();
            alarm = time;
            ringing = workers.schedule(this::ring, time - Clock.now());
        }
    }

    /** The timer would otherwise keep an alarm, and its job, until a time that may never come. */
    final void cancelAlarm() {
        alarm = Node.NEVER;
        Future<?> former = ringing;
        if (former != null) {
            former.cancel(false);
        }
    }

    /** The timer's thread takes the turn itself, so that a timeout fires even if every worker is stuck in an LFB. */
    private void ring() {
        if (alarm <= Clock.now()) {
            alarm = Node.NEVER;
            runHere();
        }
    }
}
