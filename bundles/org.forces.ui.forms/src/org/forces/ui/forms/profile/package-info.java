/** The editor for FE profiles, with the limits between classes as matrices. UI thread. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.forms.profile;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
