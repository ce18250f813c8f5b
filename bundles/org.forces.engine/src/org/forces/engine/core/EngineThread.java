package org.forces.engine.core;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A thread that runs LFBs. A packet tells its caller's engine of a change through this, since a reference in the packet
 * would cost a GC barrier. Only the thread itself touches the fields.
 */
final class EngineThread extends Thread {
    /** RE2/J recurses once for each optional byte of a pattern. Only what is used takes memory. */
    private static final long STACK_BYTES = 16L << 20;

    /** Whether a packet's length has changed since the present batch was given out. */
    boolean resized;

    /** Null in a thread that is no worker. */
    @Nullable
    Errands errands;

    /** The nanoseconds that {@link Costs} has charged to LFBs so far. */
    long charged;

    /** The loan of the branch that is running, if it has one. */
    @Nullable
    Loan loan;

    EngineThread(String name, Runnable task) {
        super(null, task, name, STACK_BYTES);
        setDaemon(true);
    }

    static EngineThread current() {
        return (EngineThread) currentThread();
    }
}
