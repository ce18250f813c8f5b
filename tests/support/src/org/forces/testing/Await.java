package org.forces.testing;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** Waits for a condition, with a deadline that only a real fault reaches. */
public final class Await {
    static final Duration DEADLINE = Duration.ofSeconds(120);

    private Await() {}

    public static void until(String what, Callable<Boolean> condition) {
        until(() -> what, condition);
    }

    public static void until(Supplier<String> what, Callable<Boolean> condition) {
        long end = System.nanoTime() + DEADLINE.toNanos();
        try {
            while (!condition.call()) {
                if (System.nanoTime() - end > 0) {
                    throw new AssertionError("gave up waiting for " + what.get());
                }
                Thread.sleep(20);
            }
        } catch (Exception e) {
            throw new AssertionError("failed while waiting for " + what.get(), e);
        }
    }
}
