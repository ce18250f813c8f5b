package org.forces.ui;

import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.forces.io.Heap;

/** Work that reads files or waits on the network, with progress and cancel in the status bar. */
public final class Background {
    /** The work itself. It runs on a worker thread, which is interrupted when the user cancels. */
    public interface Work<T> {
        T run(IProgressMonitor progress) throws Exception;
    }

    private Background() {}

    /** Hands the result to the UI thread; a failure is told to the user in a dialog with the same title. */
    public static <T> Job run(String title, Work<T> work, Consumer<T> done) {
        return run(title, work, done, failure -> Ui.refuse(title, Ui.reason(failure)));
    }

    /** Hands the result or the failure to the UI thread. After a cancel it hands over nothing. */
    public static <T> Job run(String title, Work<T> work, Consumer<T> done, Consumer<Exception> failed) {
        Job job = new Job(title) {
            @Override
            protected IStatus run(IProgressMonitor progress) {
                try {
                    T result = work.run(progress);
                    Ui.later(() -> done.accept(result));
                } catch (Exception e) {
                    if (e instanceof RuntimeException
                            && !(e instanceof IllegalArgumentException)
                            && !progress.isCanceled()) {
                        Ui.log(e);
                    }
                    if (!progress.isCanceled()) {
                        Ui.later(() -> failed.accept(e));
                    }
                } catch (OutOfMemoryError e) {
                    Ui.later(() -> failed.accept(new IOException(Heap.advice(), e)));
                } finally {
                    Thread.interrupted();
                }
                return progress.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
            }

            @Override
            protected void canceling() {
                Thread worker = getThread();
                if (worker != null) {
                    worker.interrupt();
                }
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == Background.class;
            }
        };
        job.schedule();
        return job;
    }

    /** A job that the user does not see, for the caller to schedule. */
    public static Job quiet(String name, Runnable task) {
        return Job.createSystem(name, (ICoreRunnable) _ -> task.run());
    }
}
