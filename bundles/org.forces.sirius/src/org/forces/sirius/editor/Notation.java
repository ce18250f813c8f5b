package org.forces.sirius.editor;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.diagram.SectionShape;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.geometry.Point;
import org.forces.edit.geometry.Route;
import org.forces.model.design.Lfb;
import org.forces.sirius.viewpoint.Mirror;

/** Lays a Sirius diagram's GMF views out as the design has them, and tells which LFBs the user has moved since. */
final class Notation {
    private static final int PORT = 10;

    /** How far GMF lets a border node reach into its parent. */
    private static final int PORT_INSET = 8;

    private final EObject diagram;
    private final Mirror mirror;
    private final Map<EObject, NodeShape> placed = new HashMap<>();

    Notation(EObject diagram, Mirror mirror) {
        this.diagram = diagram;
        this.mirror = mirror;
    }

    /** The element of the mirror that a view shows, through its Sirius diagram element. */
    static @Nullable EObject copyBehind(Object view) {
        return Reflect.invoke(view, "getElement") instanceof EObject element
                        && element.eClass().getEStructuralFeature("target") != null
                ? (EObject) Reflect.invoke(element, "getTarget")
                : null;
    }

    /** Call it in a transaction. */
    void place() {
        placed.clear();
        EList<EObject> views = Reflect.list(diagram, "children");
        // What comes first is drawn underneath.
        ECollections.sort(
                views,
                Comparator.comparingInt(view -> shape(view) instanceof SectionShape section
                        ? -section.bounds().width()
                        : 0));
        for (EObject view : views) {
            if (shape(view) instanceof SectionShape section) {
                setBounds(view, section.bounds());
            } else if (shape(view) instanceof NodeShape node) {
                setBounds(view, node.bounds());
                Reflect.list(view, "children").forEach(this::placePort);
                placed.put(view, node);
            }
        }
        Reflect.list(diagram, "edges").forEach(this::route);
        forgetNewViews();
    }

    Map<Lfb, Point> moved() {
        Map<Lfb, Point> moved = new HashMap<>();
        placed.forEach((view, node) -> {
            Object bounds = Reflect.get(view, "getLayoutConstraint");
            Point corner = new Point(Reflect.number(bounds, "getX"), Reflect.number(bounds, "getY"));
            if (!corner.equals(node.bounds().corner())) {
                moved.put(node.element(), corner.snapped());
            }
        });
        return moved;
    }

    /** The Sirius diagram elements of the LFBs of a name. */
    List<EObject> elementsOf(String lfb) {
        return placed.entrySet().stream()
                .filter(entry -> entry.getValue().face().name().equals(lfb))
                .map(entry -> (EObject) Reflect.get(entry.getKey(), "getElement"))
                .toList();
    }

    private @Nullable Object shape(EObject view) {
        return mirror.shape(copyBehind(view)).orElse(null);
    }

    private void placePort(EObject view) {
        if (shape(view) instanceof Pin pin) {
            Point at = pin.at().minus(pin.node().bounds().corner());
            setBounds(
                    view,
                    new Box(at.x() - (pin.input() ? PORT - PORT_INSET : PORT_INSET), at.y() - PORT / 2, PORT, PORT));
            for (EObject label : Reflect.list(view, "children")) {
                if (!(Boolean) Reflect.get(label, "isSetElement")) {
                    setLocation(
                            label,
                            new Point(
                                    pin.input()
                                            ? PORT + 1
                                            : -Lettering.SMALL.width(
                                                    pin.socket().label()),
                                    -1));
                }
            }
        }
    }

    /** GMF keeps each bend as its distance from both ends. */
    private void route(EObject edge) {
        if (shape(edge) instanceof LinkShape link) {
            Route route = link.route();
            Point start = route.start().plus(PORT / 2 - PORT_INSET, 0);
            Point end = route.end().plus(PORT_INSET - PORT / 2, 0);
            String bends = route.points().stream()
                    .map(point -> List.of(
                                    point.x() - start.x(),
                                    point.y() - start.y(),
                                    point.x() - end.x(),
                                    point.y() - end.y())
                            .toString())
                    .collect(Collectors.joining("$"));
            EObject bendpoints = (EObject) Reflect.get(edge, "getBendpoints");
            EAttribute points = (EAttribute) bendpoints.eClass().getEStructuralFeature("points");
            if (!bends.equals(EcoreUtil.convertToString(points.getEAttributeType(), bendpoints.eGet(points)))) {
                bendpoints.eSet(points, EcoreUtil.createFromString(points.getEAttributeType(), bends));
            }
        }
    }

    /** Sirius would arrange the views that it has just made, over the places that they now have. */
    private void forgetNewViews() {
        Object layouts = Reflect.singleton(
                ViewpointPlugin.DIAGRAM_UI, ViewpointPlugin.DIAGRAM_UI + ".business.api.view.SiriusLayoutDataManager");
        for (String pending : List.of(
                "getCreatedViewForLayoutAll",
                "getCreatedViewForInitPositionLayout",
                "getCreatedViewReferenceLayout",
                "getCreatedViewForBorderNodeLayout")) {
            ((Map<?, ?>) Reflect.get(layouts, pending)).remove(diagram);
        }
        List<Object> marks = Stream.of(
                        "getAdapterMarker",
                        "getCenterAdapterMarker",
                        "getReferenceAdapterMarker",
                        "getBorderNodeMarker")
                .map(mark -> Reflect.get(layouts, mark))
                .toList();
        diagram.eAdapters().removeIf(marks::contains);
        ((EObject) Reflect.get(diagram, "getElement"))
                .eAdapters()
                .removeIf(mark -> mark.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter"));
        diagram.eAllContents().forEachRemaining(view -> view.eAdapters().removeIf(marks::contains));
    }

    private static void setBounds(EObject view, Box box) {
        EObject bounds = setLocation(view, box.corner());
        Reflect.set(bounds, "width", box.width());
        Reflect.set(bounds, "height", box.height());
    }

    private static EObject setLocation(EObject view, Point corner) {
        EObject bounds = (EObject) Reflect.get(view, "getLayoutConstraint");
        Reflect.set(bounds, "x", corner.x());
        Reflect.set(bounds, "y", corner.y());
        return bounds;
    }
}
