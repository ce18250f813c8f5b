/** What CEs have configured, as immutable states and the drafts from which the next one is made. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.fe.state;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
