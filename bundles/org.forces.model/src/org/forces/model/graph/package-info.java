/** An immutable snapshot of a datapath, safe on any thread, in which every mistake that a design can have is still there to be found. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.model.graph;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
