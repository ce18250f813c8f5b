/** The Java FE as a launch configuration, with its log in the Console. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.live.launch;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
