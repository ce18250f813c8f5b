package org.forces.canvas.tools;

import org.forces.canvas.view.Feedback;

/** One gesture, from the press of a button to its release. The design changes only on release, in one undoable step. */
interface Tool extends Feedback {
    void drag(Pointer pointer);

    /** The button was released after a drag. */
    default void drop(Pointer pointer) {}

    /** The button was released where it was pressed. */
    default void click(Pointer pointer) {}

    /** Escape was pressed, or the design changed under the gesture. */
    default void cancel() {}
}
