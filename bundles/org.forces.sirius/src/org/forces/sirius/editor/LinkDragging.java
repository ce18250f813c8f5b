package org.forces.sirius.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.sirius.viewpoint.Host;
import org.forces.sirius.viewpoint.Mirror;

/**
 * Lets a link be dragged out of a free output, as in the built-in editor. Sirius's Link tool must be picked first and
 * takes two clicks, so this picks it when the button goes down and gives it the second click when the button comes up.
 */
final class LinkDragging {
    private static final String TOOL = "Link";
    private static final int REACH = 8;

    private final Object viewer;
    private final Control canvas;
    private final Object editDomain;
    private final Mirror mirror;
    private final Host host;
    private Optional<Point> start = Optional.empty();

    private LinkDragging(Object viewer, Mirror mirror, Host host) {
        canvas = (Control) Reflect.get(viewer, "getControl");
        editDomain = Reflect.get(viewer, "getEditDomain");
        this.viewer = viewer;
        this.mirror = mirror;
        this.host = host;
    }

    static void install(Object viewer, Mirror mirror, Host host) {
        LinkDragging dragging = new LinkDragging(viewer, mirror, host);
        Display display = dragging.canvas.getDisplay();
        // A filter sees the button before GEF does.
        Listener pressed = dragging::pressed;
        display.addFilter(SWT.MouseDown, pressed);
        dragging.canvas.addListener(SWT.MouseUp, dragging::released);
        dragging.canvas.addListener(SWT.Dispose, _ -> display.removeFilter(SWT.MouseDown, pressed));
    }

    private void pressed(Event event) {
        if (event.widget != canvas || event.button != 1 || event.count == 0) {
            return;
        }
        host.tell("");
        Point at = WorkbenchHost.onDiagram(viewer, event.x, event.y);
        Object palette = Reflect.invoke(editDomain, "getPaletteViewer");
        if (palette != null && isAtFreeOutput(at)) {
            linkTool(Reflect.get(palette, "getPaletteRoot")).ifPresent(tool -> {
                Reflect.invoke(palette, "setActiveTool", tool);
                start = Optional.of(at);
            });
        }
    }

    private void released(Event event) {
        boolean dragged = start.filter(
                        from -> from.distance(WorkbenchHost.onDiagram(viewer, event.x, event.y)) > 2 * REACH)
                .isPresent();
        start = Optional.empty();
        if (dragged) {
            for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
                Event click = new Event();
                click.button = 1;
                click.x = event.x;
                click.y = event.y;
                canvas.notifyListeners(type, click);
            }
            Reflect.invoke(editDomain, "loadDefaultTool");
        }
    }

    private boolean isAtFreeOutput(Point at) {
        return mirror.diagram().nodesIn(Box.around(at, REACH)).stream()
                .flatMap(node -> node.pins().stream())
                .anyMatch(
                        pin -> !pin.input() && pin.links().isEmpty() && pin.at().distance(at) <= REACH);
    }

    private static Optional<Object> linkTool(Object paletteRoot) {
        return children(paletteRoot)
                .flatMap(LinkDragging::children)
                .filter(entry -> TOOL.equals(Reflect.invoke(entry, "getLabel")))
                .findFirst();
    }

    private static Stream<Object> children(Object container) {
        return ((List<?>) Reflect.get(container, "getChildren")).stream().map(Object.class::cast);
    }
}
