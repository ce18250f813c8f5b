package org.forces.lfbs.table;

import org.forces.lfbs.LfbSetup;
import org.forces.model.schema.StructType;
import org.forces.model.value.ComponentPath;

/** For LFBs that report a table of their own making. */
public final class RowTypes {
    private RowTypes() {}

    public static StructType of(LfbSetup setup, String table) {
        return (StructType)
                ComponentPath.parse(setup.lfbClass(), table + "[0]").type().actual();
    }
}
