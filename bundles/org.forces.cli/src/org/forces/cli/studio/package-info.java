/** The commands that open the Studio. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.cli.studio;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
