/** The application: its workspace, window, menus and perspective. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.workbench;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
