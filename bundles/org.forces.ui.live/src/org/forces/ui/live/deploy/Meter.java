package org.forces.ui.live.deploy;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.forces.ce.Progress;
import org.forces.ui.Ui;

/** A dialog's progress bar, for one piece of work at a time. UI thread; the progress that it hands out is for any. */
final class Meter {
    private record Report(String step, long done, long total) {}

    private static final int STEPS = 1000;
    private static final Report NONE = new Report("", 0, 0);

    private final AtomicReference<Report> latest = new AtomicReference<>(NONE);
    private AtomicBoolean cancelled = new AtomicBoolean();
    private Runnable repaint = () -> {};

    void create(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 4).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        Label step = new Label(row, SWT.NONE);
        ProgressBar bar = new ProgressBar(row, SWT.HORIZONTAL);
        bar.setMaximum(STEPS);
        Stream.of(step, bar).forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
        repaint = () -> Ui.later(row, () -> {
            Report now = latest.get();
            step.setText(Ui.literal(now.step()));
            bar.setVisible(now != NONE);
            bar.setSelection(now.total() > 0 ? (int) (STEPS * now.done() / now.total()) : 0);
        });
    }

    /** Cancels the work before. */
    Progress begin() {
        cancel();
        AtomicBoolean own = new AtomicBoolean();
        cancelled = own;
        Runnable show = repaint;
        return new Progress() {
            @Override
            public void report(String step, long done, long total) {
                if (!own.get()) {
                    latest.set(new Report(step, done, total));
                    show.run();
                }
            }

            @Override
            public boolean cancelled() {
                return own.get();
            }
        };
    }

    void cancel() {
        cancelled.set(true);
    }

    void end() {
        latest.set(NONE);
        repaint.run();
    }
}
