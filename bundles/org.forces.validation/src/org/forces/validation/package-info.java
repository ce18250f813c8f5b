/** The validator's entry points and results. It reads immutable snapshots, so any thread may call it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.validation;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
