package org.forces.canvas.view;

import org.forces.edit.diagram.Pin;
import org.forces.edit.paint.Marks.Glow;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Theme;

/** What a gesture shows over the diagram while it lasts. */
public interface Feedback {
    Feedback NONE = new Feedback() {};

    default void paint(Surface surface, Theme theme) {}

    default Glow glow(Pin pin) {
        return Glow.NONE;
    }
}
