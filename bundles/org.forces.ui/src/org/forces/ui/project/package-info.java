/** Projects in the workspace: making them, from the examples or empty, and opening their files. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.project;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
