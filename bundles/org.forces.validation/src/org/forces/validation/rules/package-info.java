/** The rules, one class each. docs/problems.md describes their codes. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.validation.rules;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
