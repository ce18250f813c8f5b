/** The design as the text of its file. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.canvas.source;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
