/** What an LFB is written against. Only the engine implements the interfaces here, apart from {@link Lfb}. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.engine;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
