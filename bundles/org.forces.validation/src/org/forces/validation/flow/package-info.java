/** Follows frames and metadata along every path of a datapath. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.validation.flow;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
