/** The FEs view, the live property sheets and the commands of the FE menu. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.live.view;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
