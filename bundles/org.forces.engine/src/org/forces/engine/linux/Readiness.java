package org.forces.engine.linux;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Owns a descriptor that one thread sleeps on, so that another can close it without its number being used again. */
final class Readiness implements AutoCloseable {
    private static final int POLLIN = 1;
    private static final int SOL_SOCKET = 1;
    private static final int SO_ERROR = 4;

    private final Libc libc = new Libc();
    private final MemorySegment scratch = Arena.ofAuto().allocate(8, 8);
    private final int descriptor;
    private final AtomicBoolean closed = new AtomicBoolean();

    Readiness(int descriptor) {
        this.descriptor = descriptor;
    }

    boolean await(int milliseconds) {
        // Outside the lock, so that a waiting close gets its turn.
        if (!closed.get() && poll(milliseconds)) {
            return true;
        }
        if (closed.get()) {
            LockSupport.parkNanos(milliseconds * 1_000_000L);
        }
        return false;
    }

    private synchronized boolean poll(int milliseconds) {
        scratch.set(JAVA_INT, 0, descriptor);
        scratch.set(JAVA_SHORT, 4, (short) POLLIN);
        if (closed.get() || Libc.quick(Libc.Function.POLL, scratch.address(), 1, milliseconds, 0, 0) <= 0) {
            return false;
        }
        if ((scratch.get(JAVA_SHORT, 6) & POLLIN) != 0) {
            return true;
        }
        // An error would end every later poll at once. Reading it clears a socket's; a deleted TAP's stays.
        scratch.set(JAVA_INT, 4, 4);
        if (libc.call(
                        Libc.Function.GETSOCKOPT,
                        descriptor,
                        SOL_SOCKET,
                        SO_ERROR,
                        scratch.address(),
                        scratch.address() + 4)
                < 0) {
            LockSupport.parkNanos(milliseconds * 1_000_000L);
        }
        return false;
    }

    boolean isClosed() {
        return closed.get();
    }

    /** Waits for the present sleep to end. */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            synchronized (this) {
                libc.close(descriptor);
            }
        }
    }
}
