package org.forces.ui.properties;

import java.util.ArrayList;
import java.util.List;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.StructType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;
import org.forces.model.value.Value;

/** How a table's rows are spread over columns: one for each field, with nested structs flattened. */
final class Columns {
    private Columns() {}

    /** The paths of the cells within a row. A row that is no struct is one cell, at the empty path. */
    static List<ComponentPath> of(ArrayType table) {
        List<ComponentPath> columns = new ArrayList<>();
        collect(ComponentPath.root(table.element()), columns);
        return columns;
    }

    private static void collect(ComponentPath path, List<ComponentPath> columns) {
        if (path.type().actual() instanceof StructType struct
                && !struct.fields().isEmpty()) {
            struct.fields().forEach(field -> collect(path.child(field.id()), columns));
        } else {
            columns.add(path);
        }
    }

    static String heading(ComponentPath column) {
        return column.ids().isEmpty() ? "Value" : column.text();
    }

    static String text(ComponentPath column, Value row) {
        return Values.get(row, column.ids())
                .map(cell -> Notation.formatKeepingAbsent(column.type(), cell))
                .orElse("");
    }
}
