package org.forces.edit.paint;

import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.diagram.Shape;

/** What is painted on a diagram beyond the design itself: selection, problems, and the state of a live FE. */
public interface Marks {
    Marks NONE = new Marks() {};

    /** The worst problem of a shape. */
    enum Badge {
        NONE,
        WARNING,
        ERROR
    }

    /** Where a shape lies on a traced packet's path. */
    enum Trace {
        NONE,
        PASSED,
        HERE
    }

    /** How a pin answers the pointer, or a link that is being drawn. */
    enum Glow {
        NONE,
        HOVER,
        LEGAL,
        ILLEGAL
    }

    default boolean selected(Shape shape) {
        return false;
    }

    default Badge badge(Shape shape) {
        return Badge.NONE;
    }

    /** Whether the FE runs something other than what this shape shows. */
    default boolean drifted(Shape shape) {
        return false;
    }

    default Trace trace(Shape shape) {
        return Trace.NONE;
    }

    /** The count or rate to write on a link, or nothing. */
    default String traffic(LinkShape link) {
        return "";
    }

    /** Whether packets have passed along the link. */
    default boolean carries(LinkShape link) {
        return false;
    }

    /** A few words to write under a node, such as its drops, or nothing. */
    default String note(NodeShape node) {
        return "";
    }

    default Glow glow(Pin pin) {
        return Glow.NONE;
    }
}
