/** Messages for people and scripts to read, with names and typed values from the LFB libraries. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.protocol.text;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
