/** Reads and writes an FE's components, properties and event subscriptions as typed values. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.ce.access;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
