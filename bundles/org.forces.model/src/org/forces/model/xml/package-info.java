/** An immutable XML tree that remembers lines and comments, with the one reader and the one writer of all our XML files. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.model.xml;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
