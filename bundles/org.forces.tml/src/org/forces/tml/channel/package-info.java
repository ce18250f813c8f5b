/** What RFC 5811 asks of the three channels on any stack: admission, bounded queues and strict priority. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.tml.channel;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
