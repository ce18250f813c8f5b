package org.forces.canvas.view;

import org.eclipse.swt.widgets.Canvas;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;

/** Which part of the endless diagram a control shows, and how large. */
public final class Viewport {
    public static final double STEP = 1.2;

    private static final double LEAST_ZOOM = 0.01;
    private static final double MOST_ZOOM = 4;
    private static final int MARGIN = 20;

    private final Canvas control;
    private final Runnable changed;
    private double zoom = 1;
    /** Where the diagram's origin is, in the control's pixels. */
    private Point shift = Point.ORIGIN;

    public Viewport(Canvas control, Runnable changed) {
        this.control = control;
        this.changed = changed;
    }

    public double zoom() {
        return zoom;
    }

    public Point toDiagram(int x, int y) {
        return new Point((int) Math.round((x - shift.x()) / zoom), (int) Math.round((y - shift.y()) / zoom));
    }

    public Point toControl(Point point) {
        return shift.plus((int) Math.round(point.x() * zoom), (int) Math.round(point.y() * zoom));
    }

    public Box visible() {
        return Box.between(toDiagram(0, 0), toDiagram(size().x(), size().y()));
    }

    /** Slides the diagram by so many pixels. */
    public void pan(int dx, int dy) {
        shift = shift.plus(dx, dy);
        changed.run();
    }

    public void zoomTo(double wanted) {
        zoomTo(wanted, size().x() / 2, size().y() / 2);
    }

    /** Zooms, keeping still what is at the given pixel. */
    public void zoomTo(double wanted, int x, int y) {
        Point pivot = toDiagram(x, y);
        zoom = Math.clamp(wanted, LEAST_ZOOM, MOST_ZOOM);
        bring(pivot, x, y);
    }

    public void centre(Point point) {
        bring(point, size().x() / 2, size().y() / 2);
    }

    /** Shows the whole box, but no larger than life. */
    public void fit(Box box) {
        zoom = Math.clamp(zoomToFit(box), LEAST_ZOOM, 1);
        centre(box.centre());
    }

    public double zoomToFit(Box box) {
        return Math.min(
                (size().x() - 2.0 * MARGIN) / Math.max(1, box.width()),
                (size().y() - 2.0 * MARGIN) / Math.max(1, box.height()));
    }

    /** Pans as little as will show the box, or its top left part. */
    public void reveal(Box box) {
        if (!visible().contains(box)) {
            Point first = toControl(box.corner());
            Point last = toControl(new Point(box.right(), box.bottom()));
            pan(slide(first.x(), last.x(), size().x()), slide(first.y(), last.y(), size().y()));
        }
    }

    private static int slide(int first, int last, int room) {
        return Math.max(MARGIN - first, Math.min(0, room - MARGIN - last));
    }

    private void bring(Point point, int x, int y) {
        Point now = toControl(point);
        pan(x - now.x(), y - now.y());
    }

    /** In pixels, without the scroll bars. */
    public Point size() {
        var area = control.getClientArea();
        return new Point(area.width, area.height);
    }
}
