/** What an FE drives: a datapath that is configured from the model's values. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.lfbs.runtime;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
