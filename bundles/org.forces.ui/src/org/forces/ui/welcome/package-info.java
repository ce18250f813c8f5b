/** The page that a new user sees first. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.welcome;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
