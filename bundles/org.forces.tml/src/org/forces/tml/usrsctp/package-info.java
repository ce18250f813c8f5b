/** The usrsctp library through the foreign function API, in its AF_CONN mode, where we carry its packets. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.tml.usrsctp;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
