/** Ports on Linux's network interfaces and TAP devices, through the foreign function API. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.engine.linux;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
