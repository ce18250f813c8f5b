package org.forces.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The Studio's icons, each an SVG file of the same name. */
public enum Icons {
    ADD,
    BANNER,
    CAPTURE,
    CLEAR,
    DEPLOY,
    DESIGN,
    EVENT,
    FE,
    FE_LOST,
    FOLDER,
    HOME,
    IMPORT,
    LAUNCH,
    LFB,
    LISTEN,
    LOGO,
    MESSAGES,
    NEXT,
    PLOT,
    PREVIOUS,
    PROJECT,
    PROPERTIES,
    REMOVE,
    RESET,
    ROLLBACK,
    RUN,
    STOP,
    TRACE;

    public ImageDescriptor descriptor() {
        String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Icons.class).getEntry(file));
    }

    /** The shared image, which the caller does not dispose. UI thread. */
    public Image image() {
        String key = Icons.class.getName() + '.' + name();
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry().put(key, descriptor());
        }
        return JFaceResources.getImage(key);
    }
}
