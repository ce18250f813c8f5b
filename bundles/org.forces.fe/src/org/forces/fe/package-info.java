/** The Java FE, which learns its datapath only from ForCES messages: start at {@link org.forces.fe.FeHost}. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.fe;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
