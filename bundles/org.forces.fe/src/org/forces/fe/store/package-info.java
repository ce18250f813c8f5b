/** Commits: a draft is validated, built aside, saved and switched to, or refused whole. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.fe.store;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
