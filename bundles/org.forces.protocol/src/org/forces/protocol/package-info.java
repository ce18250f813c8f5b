/** ForCES messages (RFC 5810, RFC 7391) as immutable trees, and their encoding. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.protocol;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
