/** Lists from which to pick an LFB class, an LFB or a port. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.canvas.palette;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
