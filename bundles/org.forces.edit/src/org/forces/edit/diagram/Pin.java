package org.forces.edit.diagram;

import java.util.List;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.model.graph.Endpoint;

/** A socket on a node, where a link can begin or end. It holds until the diagram is next updated. */
public record Pin(NodeShape node, boolean input, int row) {
    public Socket socket() {
        return (input ? node.face().inputs() : node.face().outputs()).get(row);
    }

    public Point at() {
        Box box = node.bounds();
        return new Point(input ? box.x() : box.right(), box.y() + Face.rowOffset(row));
    }

    /** The links that begin or end here. */
    public List<LinkShape> links() {
        return node.links().stream()
                .filter(link -> equals(input ? link.to() : link.from()))
                .toList();
    }

    public Endpoint endpoint() {
        return new Endpoint(node.face().name(), socket().port(), socket().index(), socket().indexed());
    }
}
