/** The components of RFC 7409's Splitter and Merger and of their nested kin. The engine runs the sections. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.lfbs.parallel;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
