/** Points, boxes and polylines in diagram units, and an index that finds them by place. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.edit.geometry;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
