/** Paints a diagram on a small drawing interface, so that screen, SVG and PNG look the same. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.edit.paint;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
