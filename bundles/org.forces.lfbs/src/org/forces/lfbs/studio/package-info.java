/** The plain LFBs of the Studio library: those of RFC 7409's Figure 2, and Counter and Drop. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.lfbs.studio;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
