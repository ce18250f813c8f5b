package org.forces.canvas.outline;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.forces.canvas.view.DiagramView;
import org.forces.canvas.view.SwtSurface;
import org.forces.canvas.view.Viewport;
import org.forces.edit.geometry.Box;
import org.forces.edit.paint.DiagramPainter;
import org.forces.edit.paint.Pen;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Theme;

/** The whole diagram in small, with a frame round the part in sight. A click or a drag moves that part. */
final class Overview {
    private static final int REST_MILLISECONDS = 150;

    private static final Box LEAST = new Box(-400, -120, 800, 240);

    private final DiagramView view;
    private final Canvas canvas;
    private final Viewport viewport;
    private final Runnable repaint = this::repaint;

    Overview(Composite parent, DiagramView view) {
        this.view = view;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        viewport = new Viewport(canvas, () -> {});
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, this::steer);
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                steer(event);
            }
        });
        // This paints every shape, so it waits until a drag has come to rest.
        view.onRedraw(() -> view.canvas().getDisplay().timerExec(REST_MILLISECONDS, repaint));
    }

    private void repaint() {
        if (!canvas.isDisposed()) {
            canvas.redraw();
        }
    }

    private void steer(Event event) {
        fit();
        view.viewport().centre(viewport.toDiagram(event.x, event.y));
        canvas.redraw();
    }

    /** Returns what the diagram covers. */
    private Box fit() {
        Box all = view.diagram().bounds();
        // A small design is not blown up: the frame would be lost outside the picture.
        viewport.fit(all.union(LEAST.moved(all.centre().x(), all.centre().y())));
        return all;
    }

    private void paint(GC gc) {
        if (view.canvas().isDisposed()) {
            return;
        }
        Theme theme = view.theme();
        gc.setBackground(SwtSurface.colour(theme.background()));
        gc.fillRectangle(canvas.getClientArea());
        Box all = fit();
        Surface surface = new SwtSurface(gc, viewport);
        new DiagramPainter(surface, theme, view.marks(), 0).paint(view.diagram(), all);
        Box sight = view.viewport().visible();
        surface.fill(sight, 0, theme.selection().faded(0.07));
        surface.outline(sight, 0, Pen.solid(theme.selection(), 1));
    }
}
