package org.forces.canvas.tools;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.forces.canvas.palette.Palette;
import org.forces.canvas.view.DiagramView;
import org.forces.canvas.view.Viewport;
import org.forces.edit.geometry.Point;
import org.forces.model.schema.LfbClass;

/** Turns the mouse's events into gestures: picks the tool when a button is pressed, and feeds it until the release. */
public final class Gestures implements Palette.Carrier {
    private static final int SLACK_PIXELS = 4;
    private static final int WHEEL_PIXELS = 20;
    private static final int EDGE_PIXELS = 12;
    private static final int EDGE_MILLISECONDS = 30;

    private final Editing editing;
    private final DiagramView view;
    private final Hover hover;
    private final Runnable scrollAtEdge = this::scrollAtEdge;
    private @Nullable Tool tool;
    private Point pressed = Point.ORIGIN;
    private Point pixel = Point.ORIGIN;
    private int keys;
    private boolean dragging;
    private boolean spaceHeld;

    public Gestures(Editing editing) {
        this.editing = editing;
        view = editing.view();
        hover = new Hover(editing);
        view.setFeedback(hover);
        editing.beforeChange(this::cancel);
        Canvas canvas = view.canvas();
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, event -> move(new Point(event.x, event.y), event.stateMask));
        canvas.addListener(SWT.MouseUp, event -> release(new Point(event.x, event.y), event.stateMask));
        canvas.addListener(SWT.MouseExit, _ -> hover.leave());
        canvas.addListener(SWT.MouseHover, _ -> {
            if (tool == null) {
                hover.explain(pointer().at());
            }
        });
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.MouseHorizontalWheel, this::wheel);
        canvas.addListener(SWT.KeyDown, event -> spaceHeld |= event.character == ' ');
        canvas.addListener(SWT.KeyUp, event -> spaceHeld &= event.character != ' ');
        canvas.addListener(SWT.FocusOut, _ -> spaceHeld = false);
    }

    /** Gives up the gesture under way, and returns whether there was one. */
    boolean cancel() {
        Tool current = end();
        if (current != null) {
            current.cancel();
        }
        return current != null;
    }

    @Override
    public void pickUp(LfbClass lfbClass) {
        begin(new AddTool(editing, lfbClass));
        dragging = true;
    }

    @Override
    public void carry(int displayX, int displayY) {
        move(toCanvas(displayX, displayY), 0);
    }

    @Override
    public void putDown(int displayX, int displayY) {
        release(toCanvas(displayX, displayY), 0);
    }

    @Override
    public void abandon() {
        cancel();
    }

    private void press(Event event) {
        view.canvas().forceFocus();
        cancel();
        hover.leave();
        pixel = new Point(event.x, event.y);
        pressed = pixel;
        keys = event.stateMask;
        if (editing.document().unreadable().isPresent() || !view.isReady()) {
            return;
        }
        if (event.button == 2 || (event.button == 1 && spaceHeld)) {
            begin(new PanTool(view.viewport(), pointer().at()));
        } else if (event.button == 1) {
            begin(new Press(editing, pointer(), event.count == 2).tool());
        }
    }

    private void begin(Tool chosen) {
        tool = chosen;
        dragging = false;
        view.holdStill();
        view.setFeedback(chosen);
    }

    private @Nullable Tool end() {
        Tool current = tool;
        tool = null;
        view.setFeedback(hover);
        return current;
    }

    private void move(Point to, int held) {
        pixel = to;
        keys = held;
        Tool current = tool;
        if (current == null) {
            hover.move(pointer().at());
        } else if (dragging || to.distance(pressed) > SLACK_PIXELS) {
            dragging = true;
            current.drag(pointer());
            view.redraw();
            view.canvas().getDisplay().timerExec(EDGE_MILLISECONDS, scrollAtEdge);
        }
    }

    private void release(Point at, int held) {
        move(at, held);
        Tool current = end();
        if (current != null && dragging) {
            current.drop(pointer());
        } else if (current != null) {
            current.cancel();
            current.click(pointer());
        }
    }

    /** While something is held at an edge of the canvas, the diagram slides towards it. */
    private void scrollAtEdge() {
        if (tool != null
                && !(tool instanceof PanTool || tool instanceof AddTool)
                && !view.canvas().isDisposed()) {
            int dx = beyond(pixel.x(), view.viewport().size().x());
            int dy = beyond(pixel.y(), view.viewport().size().y());
            if (dx != 0 || dy != 0) {
                view.viewport().pan(dx, dy);
                move(pixel, keys);
            }
        }
    }

    private static int beyond(int coordinate, int size) {
        int inside = Math.max(EDGE_PIXELS, Math.min(coordinate, size - EDGE_PIXELS));
        return Math.clamp(inside - coordinate, -WHEEL_PIXELS, WHEEL_PIXELS);
    }

    private void wheel(Event event) {
        // Else the scroll bars would act on it too.
        event.doit = false;
        Viewport viewport = view.viewport();
        boolean sideways = event.type == SWT.MouseHorizontalWheel;
        if (!sideways && (event.stateMask & SWT.MOD1) != 0) {
            viewport.zoomTo(viewport.zoom() * Math.pow(Viewport.STEP, Integer.signum(event.count)), event.x, event.y);
        } else if (sideways || (event.stateMask & SWT.SHIFT) != 0) {
            viewport.pan(event.count * WHEEL_PIXELS, 0);
        } else {
            viewport.pan(0, event.count * WHEEL_PIXELS);
        }
    }

    private Pointer pointer() {
        return new Pointer(view.viewport().toDiagram(pixel.x(), pixel.y()), keys);
    }

    private Point toCanvas(int displayX, int displayY) {
        var inCanvas = view.canvas().toControl(displayX, displayY);
        return new Point(inCanvas.x, inCanvas.y);
    }
}
