/** The SM LFB of RFC 7729: log levels, plug-ins, attributes and the table of CEs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.fe.subsidiary;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
