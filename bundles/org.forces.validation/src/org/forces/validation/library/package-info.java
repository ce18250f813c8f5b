/** Rules between libraries. The faults within one are found as the model resolves it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.validation.library;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
