package org.forces.ce.deploy;

import org.forces.ce.Progress;

/** A caller's progress, which the deploy itself can cancel too. */
final class Cancellation implements Progress {
    private final Progress caller;
    private volatile boolean cancelled = Thread.currentThread().isInterrupted();

    Cancellation(Progress caller) {
        this.caller = caller;
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public void report(String step, long done, long total) {
        caller.report(step, done, total);
    }

    @Override
    public boolean cancelled() {
        return cancelled || caller.cancelled();
    }
}
