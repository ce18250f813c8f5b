/** Typed values in FULLDATA and SPARSEDATA TLVs (RFC 5810, 7.1.8), cut to fit messages and joined again. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.protocol.value;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
