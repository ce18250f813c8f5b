/** The commands that act as a CE. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.cli.ce;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
