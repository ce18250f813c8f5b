package org.forces.edit.diagram;

import java.util.Comparator;
import java.util.Optional;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;

/**
 * What lies under the pointer.
 *
 * @param reach how far the pointer may miss a pin or a link by, in diagram units
 */
public record Hit(Diagram diagram, Point point, int reach) {
    public Optional<NodeShape> node() {
        return diagram.nodesIn(Box.around(point, 0)).stream().reduce((_, upper) -> upper);
    }

    public Optional<Pin> pin() {
        return diagram.nodesIn(Box.around(point, reach)).stream()
                .flatMap(node -> node.pins().stream())
                .filter(pin -> pin.at().distance(point) <= reach)
                .min(Comparator.comparingDouble(pin -> pin.at().distance(point)));
    }

    /** The pin under the pointer, or the one whose name is. */
    public Optional<Pin> pinOrItsLabel() {
        return pin().or(() -> node().flatMap(node -> node.pins().stream()
                .filter(pin ->
                        pin.input() == (point.x() < node.bounds().centre().x()))
                .filter(pin -> Math.abs(pin.at().y() - point.y()) <= Face.ROW / 2)
                .findFirst()));
    }

    public Optional<LinkShape> link() {
        return diagram.linksIn(Box.around(point, reach)).stream()
                .min(Comparator.comparingDouble(link -> link.route().distance(point)));
    }

    public Optional<Shape> shape() {
        return node().<Shape>map(node -> node).or(this::link);
    }

    /** The innermost section whose label is here. */
    public Optional<SectionShape> sectionTitle() {
        return diagram.sectionsIn(Box.around(point, 0)).reversed().stream()
                .filter(section -> section.titleBounds().contains(point))
                .findFirst();
    }
}
