/** The shapes that show a design, kept in step with it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.edit.diagram;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
