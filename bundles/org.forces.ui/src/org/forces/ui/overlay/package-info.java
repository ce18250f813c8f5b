/** What running FEs add to a diagram: traffic, drift, refusals and a traced packet. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.overlay;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
