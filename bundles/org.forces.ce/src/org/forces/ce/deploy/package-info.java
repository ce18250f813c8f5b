/** Reads what an FE runs, plans the difference from a design, and commits it on several FEs at once. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.ce.deploy;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
