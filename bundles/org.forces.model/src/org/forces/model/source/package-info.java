/** Where a thing was written, and what was wrong with it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.model.source;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
