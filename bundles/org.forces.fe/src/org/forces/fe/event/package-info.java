/** Events (RFC 5812, 4.7.6 and 4.8.5), which the FE finds by watching the components that their definitions name. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.fe.event;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
