/** What every layer needs of the system: writing files, reading typed paths, and saying why either failed. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.io;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
