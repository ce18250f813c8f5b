/** The transport's options, shared by every command that talks ForCES, and the commands that secure it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.cli.transport;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
