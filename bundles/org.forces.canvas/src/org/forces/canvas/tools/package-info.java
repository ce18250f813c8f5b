/** What the mouse and the keyboard do on the diagram, one class for each gesture. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.canvas.tools;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
