/** Deploying and rolling back with a preview, and importing from an FE. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.live.deploy;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
