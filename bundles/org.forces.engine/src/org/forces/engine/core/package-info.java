/** The graph, the lanes and workers that run it, and parallel sections. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.engine.core;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
