/** What the odesign sees and calls. Nothing here needs Sirius or the workbench. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.sirius.viewpoint;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
