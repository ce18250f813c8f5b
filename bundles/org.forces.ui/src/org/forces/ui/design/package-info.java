/** An open design, which the diagram editors, the property sheets and the FE tools share. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.design;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
