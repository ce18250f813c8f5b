/** Values as their types see them: paths, defaults, checks and the notation. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.model.typed;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
