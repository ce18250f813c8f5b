/** Traffic that the FE makes itself, and the port that swallows it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.engine.traffic;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
