/** Shows a diagram on an SWT canvas, with its zoom, selection and marks. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.canvas.view;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
