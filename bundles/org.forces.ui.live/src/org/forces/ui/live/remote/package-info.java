/** Listening for FEs that run elsewhere. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.live.remote;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
