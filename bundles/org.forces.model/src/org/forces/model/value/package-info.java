/** Values of components: immutable and safe on any thread. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.model.value;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
