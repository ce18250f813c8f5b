/** Reads LFB libraries and resolves their names into the schema, noting each fault. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.model.resolve;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
