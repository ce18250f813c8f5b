/** The Ext-Runtime LFB, and what lies behind the FE's ports: playback, counters, traces and metrics. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.fe.runtime;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
