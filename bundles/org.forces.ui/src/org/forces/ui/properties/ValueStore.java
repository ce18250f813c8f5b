package org.forces.ui.properties;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.ui.project.Workspace;

/** Where an LFB's values are kept: in a design, or on a running FE. UI thread; nothing here may block. */
public interface ValueStore {
    /** Empty if the value is absent or not known yet. */
    Optional<Value> get(ComponentPath path);

    /** Throws {@link ValueException} if it is plain at once that the value does not fit. */
    void set(ComponentPath path, Value value);

    /** Removes rows of a table. */
    void removeRows(ComponentPath table, List<Integer> indexes);

    /** Whether a value was given that {@link #reset} would take back. */
    boolean isSet(ComponentPath path);

    void reset(ComponentPath path);

    /** Replaces a table with the rows that were read from a CSV file. */
    default void importRows(ComponentPath table, ArrayValue rows, Path file) {
        set(table, rows);
    }

    /** Where file dialogs start. */
    default Path folder() {
        return Workspace.path(Workspace.root());
    }

    /** What is wrong with the value as it is stored; empty if nothing. */
    default String error(ComponentPath path) {
        return "";
    }

    /** The files from which the values come, which an export must not replace. */
    default List<Path> files() {
        return List.of();
    }
}
