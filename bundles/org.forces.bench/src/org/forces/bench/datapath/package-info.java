/** {@code forces bench}: the datapath's speed, as ratios to peers that run in turn with it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.bench.datapath;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
