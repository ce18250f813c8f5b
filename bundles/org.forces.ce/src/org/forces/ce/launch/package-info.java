/** Starts a Java FE as a process of its own, which never outlives its launcher. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.ce.launch;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
