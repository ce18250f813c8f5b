/** Mutual authentication: keys that bind a ForCES ID to a certificate, DTLS, and policies for the system's IPsec. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.tml.security;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
