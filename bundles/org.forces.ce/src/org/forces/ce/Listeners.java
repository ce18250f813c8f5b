package org.forces.ce;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Calls the listeners on a thread of their own, so that none can hold up an association. */
final class Listeners {
    private static final Logger LOG = System.getLogger(Listeners.class.getName());
    private static final int MAX_BACKLOG = 4096;

    private final List<CeListener> all = new CopyOnWriteArrayList<>();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("forces-ce-listeners").daemon().factory());
    private final AtomicInteger backlog = new AtomicInteger();
    private final AtomicLong dropped = new AtomicLong();

    void add(CeListener listener) {
        all.add(listener);
    }

    void remove(CeListener listener) {
        all.remove(listener);
    }

    long dropped() {
        return dropped.get();
    }

    /** For what a peer can send without end. */
    void offer(Consumer<CeListener> call) {
        if (backlog.get() < MAX_BACKLOG) {
            tell(call);
        } else {
            dropped.incrementAndGet();
        }
    }

    synchronized void tell(Consumer<CeListener> call) {
        if (!all.isEmpty() && !thread.isShutdown()) {
            backlog.incrementAndGet();
            thread.execute(() -> deliver(call));
        }
    }

    /** What is queued is still delivered. */
    synchronized void close() {
        thread.shutdown();
    }

    private void deliver(Consumer<CeListener> call) {
        backlog.decrementAndGet();
        for (CeListener listener : all) {
            try {
                call.accept(listener);
            } catch (RuntimeException e) {
                LOG.log(Level.ERROR, "A listener failed", e);
            }
        }
    }
}
