/** The FE's associations with its CEs: setup, heartbeats, and cold and hot standby (RFC 5810, RFC 7121). */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.fe.association;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
