/** LFB classes and data types (RFC 5812, RFC 7408) with every name resolved: immutable and safe on any thread; each ID is an {@code int} that holds the bits of a uint32. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.model.schema;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
