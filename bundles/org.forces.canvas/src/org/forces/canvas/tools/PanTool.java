package org.forces.canvas.tools;

import org.forces.canvas.view.Viewport;
import org.forces.edit.geometry.Point;

/** Slides the diagram, keeping the point that was grabbed under the pointer. */
record PanTool(Viewport viewport, Point grabbed) implements Tool {
    @Override
    public void drag(Pointer pointer) {
        Point slide = viewport.toControl(pointer.at()).minus(viewport.toControl(grabbed));
        viewport.pan(slide.x(), slide.y());
    }
}
