package org.forces.engine.core;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.concurrent.locks.LockSupport;

/** The thread that sleeps on an idle port, so that no worker has to. */
final class PortWatcher {
    private static final Logger LOG = System.getLogger(PortWatcher.class.getName());
    private static final int AWAIT_MILLIS = 200;

    private final Port port;
    private final Job root;
    private final Thread thread;
    private volatile boolean watching;
    private volatile boolean stopped;
    private volatile boolean failing;

    PortWatcher(Port port, Job root, String name) {
        this.port = port;
        this.root = root;
        thread = Thread.ofPlatform().name("forces-port " + name).daemon().unstarted(this::run);
        thread.start();
    }

    boolean isWatching() {
        return watching;
    }

    /** Polls the port on a worker. One that fails, as an interface that is down does, is tried again later. */
    int receive(Receiver receiver, int most) {
        try {
            int count = port.receive(receiver, most);
            if (count > 0 && failing) {
                failing = false;
            }
            return count;
        } catch (IOException | RuntimeException failure) {
            fail(failure);
            return 0;
        }
    }

    void watch() {
        watching = true;
        LockSupport.unpark(thread);
    }

    /** The thread ends when its present wait does. */
    void stop() {
        stopped = true;
        LockSupport.unpark(thread);
    }

    private void run() {
        while (!stopped) {
            if (!watching) {
                LockSupport.park();
            } else if (await()) {
                watching = false;
                root.wake();
            }
        }
    }

    private boolean await() {
        if (failing) {
            LockSupport.parkNanos(AWAIT_MILLIS * 1_000_000L);
        }
        try {
            return port.await(AWAIT_MILLIS);
        } catch (IOException | RuntimeException failure) {
            fail(failure);
            return false;
        }
    }

    private void fail(Exception failure) {
        if (!failing && !stopped) {
            LOG.log(Level.WARNING, thread.getName() + ": " + failure.getMessage());
        }
        failing = true;
    }
}
