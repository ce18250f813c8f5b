/** Writes a diagram as SVG or PNG, with no display. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.edit.export;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
