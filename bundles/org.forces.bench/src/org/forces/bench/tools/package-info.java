/** The benchmarks of validation, deploying and the editor. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.bench.tools;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
