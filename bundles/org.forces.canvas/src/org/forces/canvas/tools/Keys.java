package org.forces.canvas.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Event;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Shape;
import org.forces.edit.geometry.Point;

/** The keys that act on the canvas itself: arrows, Escape, Enter, and letters, which begin to add an LFB. */
public final class Keys {
    private static final int PAN_PIXELS = 60;

    private final Editing editing;
    private final DiagramView view;
    private final Gestures gestures;

    public Keys(Editing editing, Gestures gestures) {
        this.editing = editing;
        this.gestures = gestures;
        view = editing.view();
        view.canvas().addListener(SWT.KeyDown, this::press);
        view.canvas().addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
        view.canvas()
                .getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Diagram. "
                        + view.selection().only(Shape.class).map(Finding::label).orElse("")));
    }

    private void press(Event key) {
        int modifiers = key.stateMask & SWT.MODIFIER_MASK;
        // Else the scroll bars would act on the arrows too.
        key.doit = key.keyCode < SWT.ARROW_UP || key.keyCode > SWT.ARROW_RIGHT;
        switch (key.keyCode) {
            case SWT.ARROW_LEFT -> arrow(new Point(-1, 0), modifiers);
            case SWT.ARROW_RIGHT -> arrow(new Point(1, 0), modifiers);
            case SWT.ARROW_UP -> arrow(new Point(0, -1), modifiers);
            case SWT.ARROW_DOWN -> arrow(new Point(0, 1), modifiers);
            case SWT.CR, SWT.KEYPAD_CR -> editing.showProperties();
            case SWT.ESC -> {
                view.setCallout(null);
                if (!gestures.cancel()) {
                    view.selection().set(List.of());
                }
            }
            default -> {
                if ((modifiers & ~SWT.SHIFT) == 0 && Character.isLetterOrDigit(key.character)) {
                    gestures.cancel();
                    new Adding(editing).ask(String.valueOf(key.character));
                }
            }
        }
    }

    private void arrow(Point way, int modifiers) {
        List<NodeShape> nodes = view.selection().nodes();
        if (modifiers == SWT.MOD1 && !nodes.isEmpty()) {
            Map<NodeShape, Point> corners = new HashMap<>();
            nodes.forEach(node ->
                    corners.put(node, node.bounds().corner().plus(way.x() * Point.GRID, way.y() * Point.GRID)));
            editing.move("Move", corners);
            view.reveal(view.selection().lfbs());
        } else if (modifiers == SWT.MOD1) {
            view.viewport().pan(-way.x() * PAN_PIXELS, -way.y() * PAN_PIXELS);
        } else {
            next(way).ifPresent(node -> {
                List<Shape> shapes = new ArrayList<>(
                        modifiers == SWT.SHIFT ? view.selection().shapes() : List.of());
                shapes.add(node);
                view.selection().set(shapes);
                view.viewport().reveal(node.bounds());
            });
        }
    }

    /** The nearest node that way from the one last selected, or the first node if there is none. */
    private Optional<NodeShape> next(Point way) {
        List<Shape> selected = view.selection().shapes();
        if (selected.isEmpty()) {
            return view.diagram().nodes().stream().findFirst();
        }
        Point from = selected.getLast().bounds().centre();
        return view.diagram().nodes().stream()
                .filter(node -> ahead(node, from, way) > 0)
                .min(Comparator.comparingInt(node ->
                        ahead(node, from, way) + 2 * Math.abs(ahead(node, from, new Point(way.y(), way.x())))));
    }

    private static int ahead(NodeShape node, Point from, Point way) {
        Point offset = node.bounds().centre().minus(from);
        return offset.x() * way.x() + offset.y() * way.y();
    }
}
