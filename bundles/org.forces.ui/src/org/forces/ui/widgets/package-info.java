/** Small controls that the Studio's pages and views share. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.widgets;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
