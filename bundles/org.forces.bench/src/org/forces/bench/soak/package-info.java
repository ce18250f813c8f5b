/** {@code forces soak}: a long run of one FE under traffic, deploys and faults together. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.bench.soak;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
