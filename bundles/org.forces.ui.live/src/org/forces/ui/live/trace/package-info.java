/** Picking a packet from a capture, and stepping it through the diagram. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.live.trace;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
