/** What the library editor and the profile editor share: an open file with undo and checking, and forms. UI thread. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.forms;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
