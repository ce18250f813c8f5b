package org.forces.tml.channel;

import io.netty.channel.EventLoop;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The one thread that does all of the process's TML I/O. There is one because usrsctp is one stack per process. It
 * never runs a handler and never blocks.
 */
public final class Loop {
    private static final EventLoop THREAD = new MultiThreadIoEventLoopGroup(
                    1, new DefaultThreadFactory("forces-tml", true), NioIoHandler.newFactory())
            .next();

    private Loop() {}

    public static EventLoop get() {
        return THREAD;
    }

    /** Runs the task later, also when called on the loop. */
    public static void execute(Runnable task) {
        THREAD.execute(task);
    }

    public static Future<?> after(long millis, Runnable task) {
        return THREAD.schedule(task, millis, TimeUnit.MILLISECONDS);
    }

    /** Runs the task on the loop and waits for its result. */
    public static <T> T call(Supplier<T> task) {
        if (THREAD.inEventLoop()) {
            return task.get();
        }
        try {
            return CompletableFuture.supplyAsync(task, THREAD).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Runs the task on the loop and waits for it. */
    public static void run(Runnable task) {
        call(() -> {
            task.run();
            return Boolean.TRUE;
        });
    }

    /** A monotonic clock. */
    public static long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
