package org.forces.model.graph;

import java.util.Optional;
import org.forces.model.source.Origin;
import org.forces.model.source.RowLines;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.Value;

/**
 * One {@code set} or {@code table} of an LFB. Access is not checked here, since profiles set capabilities.
 *
 * @param pathText the path as it was written
 * @param path empty if the class is unknown or lacks the path
 * @param value empty if the path or the value is bad. For a table: the whole array, with the rows that were set before
 * @param error why the path or value is bad; empty too when the class is unknown
 * @param origin for a bad row of a table, the line in the CSV file
 * @param valueText the text of a bad {@code set} as it was written; else empty
 * @param rows for an array, where each of the rows that this gives was written
 */
public record Assignment(
        String pathText,
        Optional<ComponentPath> path,
        Optional<Value> value,
        Optional<String> error,
        Origin origin,
        String valueText,
        RowLines rows) {
    public static Assignment of(ComponentPath path, Value value, Origin origin) {
        return new Assignment(
                path.text(), Optional.of(path), Optional.of(value), Optional.empty(), origin, "", RowLines.NONE);
    }

    public static Assignment bad(String pathText, Optional<ComponentPath> path, String error, Origin origin) {
        return new Assignment(pathText, path, Optional.empty(), Optional.of(error), origin, "", RowLines.NONE);
    }
}
