package org.forces.canvas.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.canvas.palette.Choice;
import org.forces.canvas.view.Callout;
import org.forces.canvas.view.DiagramView;
import org.forces.canvas.view.Viewport;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Shape;
import org.forces.edit.paint.DiagramPainter;
import org.forces.edit.paint.Marks;

/** Goes to an LFB or link by any part of its name, class or ports. */
public record Finding(Editing editing) {
    public void ask() {
        List<Choice> choices = shapes().map(this::choice).toList();
        editing.pick(editing.view().viewport().visible().centre(), "Find an LFB or link", "", choices);
    }

    /** Selects the next shape that has a problem, and shows what it is. */
    public void nextProblem() {
        DiagramView view = editing.view();
        selectNext(shapes().filter(shape -> view.marks().badge(shape) != Marks.Badge.NONE)
                        .toList())
                .ifPresent(this::describe);
    }

    /** From an LFB, selects its first link; from a link, the next in the design. */
    public void nextLink() {
        selectNext(editing.view()
                .selection()
                .only(NodeShape.class)
                .map(NodeShape::links)
                .orElseGet(() -> List.copyOf(editing.view().diagram().links())));
    }

    public void describe(Shape shape) {
        editing.view().setCallout(new Callout(Editing.below(shape), new Tooltips(editing).of(shape)));
    }

    private Optional<Shape> selectNext(List<? extends Shape> among) {
        if (among.isEmpty()) {
            return Optional.empty();
        }
        int current =
                editing.view().selection().only(Shape.class).map(among::indexOf).orElse(-1);
        Shape next = among.get((current + 1) % among.size());
        editing.view().reveal(List.of(next.element()));
        return Optional.of(next);
    }

    private Stream<Shape> shapes() {
        return editing.view().diagram().shapes();
    }

    static String label(Shape shape) {
        return switch (shape) {
            case NodeShape node -> node.face().title();
            case LinkShape link ->
                link.element().getFrom() + " → " + link.element().getTo();
        };
    }

    private Choice choice(Shape shape) {
        int family = shape instanceof NodeShape node ? node.face().family() : Face.UNKNOWN_CLASS;
        return new Choice(label(shape), "", family, () -> {
            Viewport viewport = editing.view().viewport();
            if (viewport.zoom() < DiagramPainter.LEAST_DETAILED_ZOOM) {
                viewport.zoomTo(1);
            }
            if (!viewport.visible().contains(shape.bounds())) {
                viewport.centre(shape.badgeBounds().centre());
            }
            editing.view().reveal(List.of(shape.element()));
        });
    }
}
