package org.forces.canvas.tools;

import org.eclipse.swt.SWT;
import org.forces.edit.geometry.Point;

/** Where the mouse is on the diagram, and which modifier keys are down. */
record Pointer(Point at, int keys) {
    /** Shift, or Ctrl (Command on a Mac): adds to the selection. */
    boolean extending() {
        return (keys & (SWT.SHIFT | SWT.MOD1)) != 0;
    }

    boolean shifted() {
        return (keys & SWT.SHIFT) != 0;
    }
}
