/** The EMF models as files: loading, saving, and snapshots for other threads. A model belongs to the one thread that edits it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.model.resource;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
