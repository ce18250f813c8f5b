/** The SCTP transport mapping layer of RFC 5811: start at {@link org.forces.tml.Tml}. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.tml;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
