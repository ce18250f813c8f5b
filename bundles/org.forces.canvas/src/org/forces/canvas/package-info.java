/** The built-in design editor: a diagram page and a source page. Everything in this bundle runs on the UI thread. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.canvas;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
