package org.forces.lfbs.table;

import org.forces.lfbs.LfbSetup;
import org.forces.model.schema.StructType;

/** For LFBs that report a table of their own making. */
public final class RowTypes {
    private RowTypes() {}

    public static StructType of(LfbSetup setup, String table) {
        return setup.defaultValue(table + "[0]").asStruct().type();
    }
}
