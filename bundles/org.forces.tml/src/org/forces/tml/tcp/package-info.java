/** The stand-in for SCTP between a CE and the FE that it launched: one loopback TCP connection for each channel. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.tml.tcp;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
