/** What kernel SCTP and loopback TCP share: links on Netty's connected channels. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.tml.socket;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
