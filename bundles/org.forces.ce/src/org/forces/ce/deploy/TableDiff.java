package org.forces.ce.deploy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.forces.ce.access.Target;
import org.forces.ce.access.Write;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.protocol.value.ValueCodec;

/**
 * The rows to delete and to write that turn one table into another.
 *
 * @param removed the rows that go, as they were
 * @param written the rows that are new or changed, as they will be
 */
record TableDiff(Target table, ArrayValue before, ArrayValue removed, ArrayValue written) {
    /** Up to here each row gets a path of its own, which every FE understands and which names the row that fails. */
    static final int FEW_ROWS = 16;

    static TableDiff byIndex(Target table, ArrayValue before, ArrayValue after) {
        if (before.isEmpty()) {
            return new TableDiff(table, before, before, after);
        }
        ArrayValue.Builder removed = ArrayValue.builder();
        ArrayValue.Builder written = ArrayValue.builder();
        before.diff(after, (index, old, row) -> {
            if (row != null) {
                written.put(index, row);
            } else if (old != null) {
                removed.put(index, old);
            }
        });
        return new TableDiff(table, before, removed.build(), written.build());
    }

    /** For a table whose indexes mean nothing: a row stays where the FE has its key, and new rows fill the gaps. */
    static TableDiff byContent(Target table, ArrayValue before, List<Value> after, Function<Value, Object> keyOf) {
        Map<Object, Value> wanted = LinkedHashMap.newLinkedHashMap(after.size());
        after.forEach(row -> wanted.put(keyOf.apply(row), row));
        ArrayValue.Builder removed = ArrayValue.builder();
        ArrayValue.Builder written = ArrayValue.builder();
        before.forEach((index, old) -> {
            Value row = wanted.remove(keyOf.apply(old));
            if (row == null) {
                removed.put(index, old);
            } else if (!row.equals(old)) {
                written.put(index, row);
            }
        });
        ArrayValue gone = removed.build();
        int free = 0;
        for (Value row : wanted.values()) {
            while (before.find(free).isPresent()) {
                free++;
            }
            written.put(free++, row);
        }
        return new TableDiff(table, before, gone, written.build());
    }

    long sizeAfter() {
        return before.size()
                - removed.size()
                + IntStream.of(written.indexes())
                        .filter(index -> before.find(index).isEmpty())
                        .count();
    }

    int size() {
        return removed.size() + written.size();
    }

    /** SPARSEDATA cannot take a field away, so a row that loses one is deleted first. */
    List<Write> deletes() {
        List<Integer> indexes = new ArrayList<>();
        removed.forEach((index, _) -> indexes.add(index));
        if (!before.isEmpty()) {
            written.forEach((index, row) -> before.find(index)
                    .filter(old -> !ValueCodec.merge(old, row).equals(row))
                    .ifPresent(_ -> indexes.add(index)));
        }
        return indexes.isEmpty() ? List.of() : List.of(new Write.DeleteRows(table, indexes));
    }

    List<Write> sets() {
        if (written.size() > FEW_ROWS) {
            return List.of(before.isEmpty() ? new Write.Replace(table, written) : new Write.Rows(table, written));
        }
        if (!ValueCodec.isWhole(written)) {
            return List.of(new Write.Rows(table, written));
        }
        List<Write> writes = new ArrayList<>();
        written.forEach((index, row) -> writes.add(new Write.Replace(table.child(index), row)));
        return writes;
    }
}
