/** The {@code forces} command: its entry point, and what all of its subcommands share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.cli;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
