package org.forces.ui.tests.driver;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.ui.PlatformUI;

/** Lets the test thread look at, and wait for, what belongs to the UI thread. */
public final class UiThread {
    private static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("forces.uitests.patience", 60));

    /** A step that may throw. */
    public interface Step {
        void run() throws Exception;
    }

    private UiThread() {}

    public static <T> T call(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        PlatformUI.getWorkbench().getDisplay().asyncExec(task);
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw new AssertionError(e.getCause());
        } catch (InterruptedException e) {
            throw new AssertionError("interrupted while waiting for the UI thread", e);
        }
    }

    public static void run(Step step) {
        call(() -> {
            step.run();
            return true;
        });
    }

    /** Waits until the condition holds on the UI thread. If it never does, leaves a screenshot named {@code gave-up}. */
    public static void until(String what, Callable<Boolean> condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!call(condition)) {
            if (Instant.now().isAfter(deadline)) {
                Screen.capture("gave-up");
                throw new AssertionError("gave up waiting for " + what);
            }
            LockSupport.parkNanos(20_000_000);
        }
    }

    /** Returns once the workbench has handled the input that the X server holds for it. */
    public static void settle() {
        // SWT runs queued tasks only when it has no event to dispatch; a second round covers what the first queued.
        for (int round = 0; round < 3; round++) {
            run(() -> PlatformUI.getWorkbench().getDisplay().getCursorLocation());
        }
    }
}
