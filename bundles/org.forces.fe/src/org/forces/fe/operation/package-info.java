/** Config and Query messages: paths, values, properties, execution modes and transactions (RFC 5810, RFC 7391). */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.fe.operation;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
