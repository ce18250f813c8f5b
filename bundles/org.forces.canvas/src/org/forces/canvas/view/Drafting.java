package org.forces.canvas.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.Sketch;
import org.forces.ui.Background;
import org.forces.ui.Ui;

/** Lays out and routes a whole diagram off the UI thread. Of several sketches only the last is delivered. */
final class Drafting {
    private final Widget owner;
    private final Consumer<Diagram> done;
    private final Job job = Background.quiet("Drawing a diagram", this::draw);
    private final List<Runnable> waiting = new ArrayList<>();
    private volatile @Nullable Sketch wanted;

    Drafting(Widget owner, Consumer<Diagram> done) {
        this.owner = owner;
        this.done = done;
    }

    void start(Sketch sketch) {
        wanted = sketch;
        job.schedule();
    }

    boolean isBusy() {
        return wanted != null;
    }

    void whenDone(Runnable task) {
        if (isBusy()) {
            waiting.add(task);
        } else {
            task.run();
        }
    }

    /** On a worker thread. */
    private void draw() {
        Sketch sketch = wanted;
        if (sketch != null) {
            Diagram diagram = Diagram.of(sketch);
            Ui.later(owner, () -> deliver(sketch, diagram));
        }
    }

    private void deliver(Sketch sketch, Diagram diagram) {
        if (sketch == wanted) {
            wanted = null;
            done.accept(diagram);
            List<Runnable> due = List.copyOf(waiting);
            waiting.clear();
            due.forEach(this::whenDone);
        }
    }
}
