/** The form editor for LFB libraries: an outline of the definitions, and a form for the chosen one. UI thread. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.forms.library;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
