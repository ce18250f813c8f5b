/** The logs of ForCES messages and of events, and their views. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.live.journal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
