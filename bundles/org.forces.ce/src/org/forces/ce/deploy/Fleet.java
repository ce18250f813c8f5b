package org.forces.ce.deploy;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.forces.ce.CeException;

/** Runs one step on every FE at once, so that a slow FE delays the others no more than it must. */
final class Fleet {
    /** What to do for one FE. */
    @FunctionalInterface
    interface Step<T> {
        void run(T member) throws CeException;
    }

    private Fleet() {}

    /**
     * Waits for every member's step, also when interrupted: a commit must not be left half done.
     *
     * @param onInterrupt tells the steps that they may give up
     * @return the failures, in the members' order
     */
    static <T> Map<T, CeException> each(Collection<T> members, Runnable onInterrupt, Step<T> step) {
        Map<T, Future<Optional<CeException>>> running = new LinkedHashMap<>();
        Map<T, CeException> failures = new LinkedHashMap<>();
        boolean interrupted = Thread.interrupted();
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            members.forEach(member -> running.put(member, threads.submit(() -> attempt(step, member))));
            for (Map.Entry<T, Future<Optional<CeException>>> entry : running.entrySet()) {
                while (!await(entry.getValue())) {
                    interrupted = true;
                    onInterrupt.run();
                }
                entry.getValue().resultNow().ifPresent(failure -> failures.put(entry.getKey(), failure));
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        return failures;
    }

    private static <T> Optional<CeException> attempt(Step<T> step, T member) {
        try {
            step.run(member);
            return Optional.empty();
        } catch (CeException e) {
            return Optional.of(e);
        }
    }

    private static boolean await(Future<?> task) {
        try {
            task.get();
            return true;
        } catch (InterruptedException e) {
            return false;
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }
}
