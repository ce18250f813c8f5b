/** Finds ForCES messages in captured frames: SCTP over IP or UDP, put together again from its fragments. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.protocol.capture;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
