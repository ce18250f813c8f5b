package org.forces.engine.core;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jctools.queues.atomic.MpmcAtomicArrayQueue;

/** The threads that forward packets. The engines of a process share them, so an idle engine has no thread at all. */
public final class Workers implements AutoCloseable {
    private static final Logger LOG = System.getLogger(Workers.class.getName());

    // A worker without work spins for about what parking costs, or for longer if it has just been busy for as long.
    private static final long LEAST_SPIN_NANOS = 20_000;
    private static final long MOST_SPIN_NANOS = 500_000;

    final long cheapPartNanos;

    private final Queue<Job> ready = new MpmcAtomicArrayQueue<>(1 << 16);
    private final Thread[] threads;
    private final AtomicBoolean[] parked;
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(
            1, task -> new EngineThread("forces-timer", task), new ScheduledThreadPoolExecutor.DiscardPolicy());
    private volatile boolean closed;

    /** One worker for each of the machine's cores. */
    public Workers() {
        this(Runtime.getRuntime().availableProcessors());
    }

    public Workers(int count) {
        this(count, Pace.CHEAP_PART_NANOS);
    }

    /** Lets a test decide which branches run inline, whatever the machine's speed: see {@link Pace}. */
    Workers(int count, long cheapPartNanos) {
        this.cheapPartNanos = cheapPartNanos;
        if (count < 1 || count > 1024) {
            throw new IllegalArgumentException("the number of workers must be 1 to 1024, not " + count);
        }
        timer.setRemoveOnCancelPolicy(true);
        threads = new Thread[count];
        parked = new AtomicBoolean[count];
        for (int i = 0; i < count; i++) {
            AtomicBoolean flag = new AtomicBoolean();
            parked[i] = flag;
            threads[i] = new EngineThread("forces-worker-" + i, () -> work(flag));
        }
        Arrays.stream(threads).forEach(Thread::start);
    }

    /** Bytes that the workers have allocated on the heap so far. */
    public long allocatedBytes() {
        var bean = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads)
                .mapToLong(thread -> bean.getThreadAllocatedBytes(thread.threadId()))
                .sum();
    }

    /** Ends the threads. Close the engines first. */
    @Override
    public void close() {
        closed = true;
        timer.shutdownNow();
        Arrays.stream(threads).forEach(LockSupport::unpark);
    }

    void submit(Job job) {
        enqueue(job);
        for (int i = 0; i < parked.length; i++) {
            if (parked[i].get() && parked[i].compareAndSet(true, false)) {
                LockSupport.unpark(threads[i]);
                return;
            }
        }
    }

    Future<?> schedule(Runnable task, long nanoseconds) {
        return timer.schedule(task, nanoseconds, TimeUnit.NANOSECONDS);
    }

    /** How many tasks wait for the timer. */
    int scheduled() {
        return timer.getQueue().size();
    }

    private void enqueue(Job job) {
        while (!ready.offer(job) && !closed) {
            Thread.yield();
        }
    }

    private void work(AtomicBoolean asleep) {
        long busySince = Clock.now();
        Errands errands = new Errands();
        EngineThread.current().errands = errands;
        while (!closed) {
            if (!errands.isEmpty()) {
                errands.pursue(this);
                continue;
            }
            Job job = ready.poll();
            if (job == null) {
                idle(asleep, Clock.now() - busySince);
                busySince = Clock.now();
            } else if (job.claim()) {
                run(job);
            }
        }
    }

    /** A busy job stays on its worker, and in its cache, until the worker has an errand or another job is waiting. */
    void run(Job job) {
        Errands errands = Objects.requireNonNull(EngineThread.current().errands);
        try {
            while (job.runClaimed() && !closed) {
                if (!errands.isEmpty()) {
                    job.unclaim();
                    return;
                } else if (!ready.isEmpty()) {
                    job.markQueued();
                    enqueue(job);
                    return;
                }
            }
        } catch (RuntimeException | Error failure) {
            LOG.log(Level.ERROR, "the engine failed", failure);
            job.unclaim();
        }
    }

    private void idle(AtomicBoolean asleep, long busyNanos) {
        long until = Clock.now() + Math.clamp(2 * busyNanos, LEAST_SPIN_NANOS, MOST_SPIN_NANOS);
        while (ready.isEmpty() && Clock.now() < until) {
            Thread.onSpinWait();
        }
        asleep.set(true);
        while (ready.isEmpty() && asleep.get() && !closed) {
            LockSupport.park();
        }
        asleep.set(false);
    }
}
