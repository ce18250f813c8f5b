/** The packet engine: what an LFB is written against, and the graph, lanes and workers that run it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.engine;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
