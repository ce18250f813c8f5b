/** How an LFB's Java class is tied to the components of its XML definition. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.lfbs;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
