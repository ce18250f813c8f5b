/** The CE's listener and the FE's connector: choosing a stack, pairing links, retrying. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.tml.endpoint;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
