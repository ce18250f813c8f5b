package org.forces.ui.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.schema.Catalog;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.build.Markers;
import org.forces.validation.FileValidator;
import org.forces.validation.Problem;

/** Validates snapshots of a document off the UI thread. Of a burst of edits only the last is sure to be checked. */
final class Checker {
    /** The design is absent if its text is unreadable. */
    record Result(Optional<Design> design, List<Problem> problems) {}

    private record Request(Source.Snapshot snapshot, IFile file, Path path) {}

    private static final long QUIET_MILLIS = 40;

    private final DesignDocument document;
    private final Job job = Background.quiet("Checking a design", this::check);
    private final List<Runnable> waiting = new ArrayList<>();
    private volatile @Nullable Request latest;
    private Result result = new Result(Optional.empty(), List.of());
    private boolean current;

    Checker(DesignDocument document) {
        this.document = document;
    }

    Result result() {
        return result;
    }

    boolean isCurrent() {
        return current;
    }

    void whenCurrent(Runnable task) {
        if (current) {
            task.run();
        } else {
            waiting.add(task);
        }
    }

    void request() {
        current = false;
        latest = new Request(
                document.source().snapshot(document.datapath(), document.path()), document.file(), document.path());
        job.schedule(QUIET_MILLIS);
    }

    void stop() {
        latest = null;
        job.cancel();
    }

    /** On a worker thread. */
    private void check() {
        Request request = latest;
        if (request == null) {
            return;
        }
        Result found = validate(request);
        Ui.later(() -> {
            if (request == latest) {
                publish(found);
            }
        });
        Markers.replace(request.file(), found.problems(), () -> request == latest);
    }

    private static Result validate(Request request) {
        try {
            Design design = Designs.resolve(request.snapshot().read(), request.path(), Catalog.builtIn());
            return new Result(Optional.of(design), FileValidator.check(design));
        } catch (FormatException e) {
            return new Result(Optional.empty(), List.of(Problem.of(e.fault())));
        } catch (OutOfMemoryError e) {
            return new Result(Optional.empty(), List.of(Problem.of(Fault.outOfMemory(request.path()))));
        }
    }

    private void publish(Result found) {
        result = found;
        current = true;
        document.fire(DesignDocument.Event.CHECKED);
        List<Runnable> due = List.copyOf(waiting);
        waiting.clear();
        due.forEach(this::whenCurrent);
    }
}
