/** Ext-Regex. RE2/J defines the syntax and what matches; a table-driven automaton does the same faster where it can. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.lfbs.regex;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
