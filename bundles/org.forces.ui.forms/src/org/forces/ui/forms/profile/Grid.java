package org.forces.ui.forms.profile;

import java.util.List;
import java.util.Optional;
import org.forces.model.graph.FeCapabilities;

/**
 * One relation among the classes of a table, as the matrix shows it. Column 0 stands for every class at once, and
 * column n for the class of row n - 1.
 */
record Grid(FeCapabilities fe, List<Integer> ids, List<String> names, Relation relation, Relation converse) {
    /** What a cell says. */
    enum Cell {
        ALLOWED,
        /** The row's class allows it, but the column's class does not. */
        ONE_SIDED,
        FORBIDDEN
    }

    int size() {
        return ids.size();
    }

    String columnName(int column) {
        return column > 0 ? names.get(column - 1) : relation.optional() ? "any class" : "all of these";
    }

    Cell cell(int row, int column) {
        int id = ids.get(row);
        if (column == 0) {
            boolean all = relation.optional()
                    ? relation.list().apply(fe, id).isEmpty()
                    : ids.stream().allMatch(other -> relation.allows(fe, id, other));
            return all ? Cell.ALLOWED : Cell.FORBIDDEN;
        }
        int other = ids.get(column - 1);
        return !relation.allows(fe, id, other)
                ? Cell.FORBIDDEN
                : converse.allows(fe, other, id) ? Cell.ALLOWED : Cell.ONE_SIDED;
    }

    /** The cell in words. */
    String sentence(int row, int column) {
        Cell cell = cell(row, column);
        String verb = cell == Cell.ALLOWED ? relation.verb() : relation.verb().replace("may", "may not");
        return names.get(row) + " " + verb + " "
                + (column == 0 && cell != Cell.ALLOWED ? "every class" : columnName(column))
                + (cell == Cell.ONE_SIDED ? ": it allows that, but " + columnName(column) + " does not." : ".");
    }

    /** The capabilities after a click. Allowing a pair makes both of its classes agree. */
    FeCapabilities toggled(int row, int column) {
        boolean allow = cell(row, column) != Cell.ALLOWED;
        int id = ids.get(row);
        if (column == 0 && relation.optional()) {
            return relation.setter().with(fe, id, allow ? Optional.empty() : Optional.of(List.of()));
        }
        FeCapabilities changed = fe;
        for (int other : column == 0 ? ids : List.of(ids.get(column - 1))) {
            changed = relation.with(changed, id, other, allow, ids);
            changed = allow || converse == relation ? converse.with(changed, other, id, allow, ids) : changed;
        }
        return changed;
    }
}
