package org.forces.ui.live.fleet;

import org.eclipse.core.runtime.IProgressMonitor;
import org.forces.ce.Progress;

/** Shows the CE's progress as a job's, and passes the job's cancel back. */
public record JobProgress(IProgressMonitor monitor) implements Progress {
    @Override
    public void report(String step, long done, long total) {
        monitor.subTask(total > 0 ? step + " (" + 100 * done / total + "%)" : step);
    }

    @Override
    public boolean cancelled() {
        return monitor.isCanceled();
    }
}
