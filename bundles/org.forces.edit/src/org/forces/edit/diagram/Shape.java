package org.forces.edit.diagram;

import org.eclipse.emf.ecore.EObject;
import org.forces.edit.geometry.Box;

/** Something on a diagram that can be selected. It lasts as long as its element stays in the design. */
public sealed interface Shape permits NodeShape, LinkShape {
    /** The LFB or link that this shows. */
    EObject element();

    Box bounds();

    /** Where the badge stands while the element has a problem. */
    Box badgeBounds();
}
