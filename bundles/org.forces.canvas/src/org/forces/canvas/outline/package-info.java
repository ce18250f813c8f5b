/** The design in the Outline view, with an overview of its diagram. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.canvas.outline;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
