/** SCTP over UDP (RFC 6951) and over DTLS (RFC 8261): usrsctp's packets on Netty's datagram channels. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.tml.udp;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
