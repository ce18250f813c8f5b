package org.forces.engine.core;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A thread that runs LFBs. A packet tells its caller's engine of a change through this, since a reference in the packet
 * would cost a GC barrier. Only the thread itself touches the fields.
 */
final class EngineThread extends Thread {
    /** Whether a packet's length has changed since the present batch was given out. */
    boolean resized;

    /** The loan of the branch that is running, if it has one. */
    @Nullable
    Loan loan;

    EngineThread(String name, Runnable task) {
        super(task, name);
        setDaemon(true);
    }

    static EngineThread current() {
        return (EngineThread) currentThread();
    }
}
