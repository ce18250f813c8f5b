/** What every part of the Studio's user interface shares: icons, the error log and the UI thread. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
