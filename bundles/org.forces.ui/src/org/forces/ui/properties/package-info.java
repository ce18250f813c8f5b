/** The Properties view: editors for an LFB's values, made from its class's definition. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.forces.ui.properties;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
