/** Orthogonal routes that keep clear of nodes and of each other. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.edit.route;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
