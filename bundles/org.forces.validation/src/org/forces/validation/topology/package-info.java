/** A graph's links resolved to ports and put in packet order, and its parallel sections. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.validation.topology;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
