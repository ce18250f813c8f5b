/** The workspace builder, the markers that it and open designs make, and their quick fixes. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.build;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
