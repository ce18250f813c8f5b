/** Works with a running FE: playback, counters, traces, subsidiary management and ARP. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.ce.runtime;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
