/** The control element: start at {@link org.forces.ce.Controller}. Calls block, and an interrupt cancels them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.ce;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
