package org.forces.ui.forms;

import org.eclipse.jface.resource.ImageDescriptor;
import org.forces.model.schema.Names;
import org.osgi.framework.FrameworkUtil;

/** This bundle's icons, each an SVG file of the same name. */
public enum FormIcons {
    CAPABILITY,
    CLASS,
    COMPONENT,
    DETAIL,
    DOWN,
    FRAME,
    INPUT,
    LIBRARY,
    METADATA,
    OUTPUT,
    TYPE,
    UP;

    public ImageDescriptor descriptor() {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(FormIcons.class).getEntry("icons/" + Names.fold(name()) + ".svg"));
    }
}
