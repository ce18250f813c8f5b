/** Tables as CSV files, read as spreadsheets save them and written so that spreadsheets take them as text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.forces.model.table;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
