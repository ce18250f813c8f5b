package org.forces.canvas.palette;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.forces.edit.diagram.Face;
import org.forces.edit.paint.Ink;
import org.forces.edit.paint.Theme;

/** Small squares in the hues of LFB families, which tie a line in a list to its node on the diagram. */
public final class Chips {
    private static final int SIZE = 16;

    private Chips() {}

    /** A shared image, which the caller does not dispose. */
    public static Image of(int family) {
        Ink ink = family == Face.UNKNOWN_CLASS
                ? Theme.LIGHT.quiet()
                : Theme.LIGHT.accent(family).towards(Theme.DARK.accent(family), 0.5);
        String key = Chips.class.getName() + ink.rgb();
        if (JFaceResources.getImage(key) == null) {
            ImageDataProvider pixels = percent -> square(ink, SIZE * percent / 100);
            JFaceResources.getImageRegistry().put(key, new Image(Display.getCurrent(), pixels));
        }
        return JFaceResources.getImage(key);
    }

    private static ImageData square(Ink ink, int size) {
        ImageData data = new ImageData(size, size, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        double straight = size * 0.14;
        double radius = size * 0.18;
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                double dx = Math.max(0, Math.abs(x + 0.5 - size / 2.0) - straight);
                double dy = Math.max(0, Math.abs(y + 0.5 - size / 2.0) - straight);
                data.setPixel(x, y, ink.rgb());
                data.setAlpha(x, y, (int) (255 * Math.clamp(radius + 0.5 - Math.hypot(dx, dy), 0, 1)));
            }
        }
        return data;
    }
}
