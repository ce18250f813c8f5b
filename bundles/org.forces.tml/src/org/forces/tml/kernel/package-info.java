/** Linux's own SCTP through Netty, with the socket calls that the JDK lacks. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.tml.kernel;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
