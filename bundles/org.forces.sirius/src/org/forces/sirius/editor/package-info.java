/** Opens designs in Sirius. Sirius is not on the class path of the build, so it is called by reflection. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.sirius.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
