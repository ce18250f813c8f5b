/** The FEs that the Studio is the CE of, and what it keeps reading from them. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.live.fleet;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
