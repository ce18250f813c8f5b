/** What the patterns of Ext-Regex mean. The validator and the FE both read them here. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.patterns;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
