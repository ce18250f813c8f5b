/** Capture files: reading pcap and pcapng, writing pcap, and playing them through an engine. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.engine.capture;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
