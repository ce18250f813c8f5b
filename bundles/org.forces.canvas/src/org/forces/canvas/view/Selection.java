package org.forces.canvas.view;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Shape;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;

/** The selected shapes, in the order in which they were picked. */
public final class Selection {
    private final Runnable changed;
    private Set<Shape> shapes = Set.of();

    Selection(Runnable changed) {
        this.changed = changed;
    }

    public boolean has(Shape shape) {
        return shapes.contains(shape);
    }

    public List<Shape> shapes() {
        return List.copyOf(shapes);
    }

    public List<NodeShape> nodes() {
        return all(NodeShape.class);
    }

    public List<Lfb> lfbs() {
        return nodes().stream().map(NodeShape::element).toList();
    }

    public List<Link> links() {
        return all(LinkShape.class).stream().map(LinkShape::element).toList();
    }

    /** The selected shape, if there is just one and it is of this kind. */
    public <T extends Shape> Optional<T> only(Class<T> kind) {
        return shapes.size() == 1 ? all(kind).stream().findFirst() : Optional.empty();
    }

    public void set(Collection<? extends Shape> wanted) {
        Set<Shape> next = new LinkedHashSet<>(wanted);
        if (!next.equals(shapes)) {
            shapes = next;
            changed.run();
        }
    }

    public void toggle(Shape shape) {
        Set<Shape> next = new LinkedHashSet<>(shapes);
        if (!next.remove(shape)) {
            next.add(shape);
        }
        set(next);
    }

    private <T> List<T> all(Class<T> kind) {
        return shapes.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
