/** The editor's commands, for its menus, tool bar and keys. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.canvas.actions;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
