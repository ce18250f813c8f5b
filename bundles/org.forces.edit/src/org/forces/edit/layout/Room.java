package org.forces.edit.layout;

import java.util.function.Predicate;
import org.forces.edit.Edits;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Lfb;

/** Finds or makes room for new LFBs, and leaves the rest of the user's arrangement as it is. */
public record Room(Diagram diagram, Edits edits) {
    /** The least distance between a new node and its neighbours. */
    public static final int CLEARANCE = 30;

    /** The box, lowered until no node is in its way. */
    public Box clear(Box wanted) {
        return clear(wanted, _ -> true);
    }

    /** Moves the nodes that begin at or right of a line. */
    public void pushRight(int line, int distance) {
        push(node -> node.bounds().x() >= line, new Point(distance, 0));
    }

    /** Moves the nodes that begin at or below a line. */
    public void pushDown(int line, int distance) {
        push(node -> node.bounds().y() >= line, new Point(0, distance));
    }

    /** Inserts an LFB into a link, level with the link's output, pushing aside what follows if the gap is too small. */
    public void insert(Lfb lfb, Face face, LinkShape link) {
        Point start = link.route().start();
        int line = link.route().end().x();
        Box box = face.at(start.plus(AutoLayout.LAYER_GAP, -Face.rowOffset(0)));
        int lacking = box.right() + AutoLayout.LAYER_GAP - line;
        boolean pushing = lacking > 0 && line > start.x();
        if (pushing) {
            pushRight(line, lacking);
        }
        edits.move(
                lfb,
                clear(
                                box,
                                node -> node.element() != lfb
                                        && !(pushing && node.bounds().x() >= line))
                        .corner());
        edits.insert(lfb, link.element());
    }

    private Box clear(Box wanted, Predicate<NodeShape> counts) {
        Box box = wanted.at(wanted.corner().snapped());
        while (diagram.nodesIn(box.grown(CLEARANCE - 1)).stream().anyMatch(counts)) {
            box = box.moved(0, Point.GRID);
        }
        return box;
    }

    private void push(Predicate<NodeShape> affected, Point offset) {
        for (NodeShape node : diagram.nodes()) {
            if (affected.test(node)) {
                Point now = edits.position(node.element()).orElse(node.bounds().corner());
                edits.move(node.element(), now.plus(offset).snapped());
            }
        }
    }
}
