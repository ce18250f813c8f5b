package org.forces.lfbs.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.lfbs.RowTable;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;

/** Keeps a {@link RowTable} equal to an array, at a cost that follows the size of the change. */
final class TableBinding<T extends RowTable> implements Binding {
    /** Changing more rows than this in place would stop forwarding for more than a few milliseconds. */
    private static final int MAX_IN_PLACE = 10_000;

    private final Supplier<T> empty;
    private final Consumer<T> setter;
    private @Nullable T current;

    TableBinding(Supplier<T> empty, Consumer<T> setter) {
        this.empty = empty;
        this.setter = setter;
    }

    @Override
    public Runnable prepare(@Nullable Value before, Value after) {
        T table = current;
        if (before == null
                || table == null
                || Math.abs(after.asArray().size() - before.asArray().size()) > MAX_IN_PLACE) {
            return refill(after.asArray());
        }
        List<ArrayValue.Row> removed = new ArrayList<>();
        List<ArrayValue.Row> added = new ArrayList<>();
        before.asArray().diff(after.asArray(), (index, old, row) -> {
            if (old != null) {
                removed.add(new ArrayValue.Row(index, old));
            }
            if (row != null) {
                added.add(new ArrayValue.Row(index, row));
            }
        });
        if (removed.size() + added.size() > MAX_IN_PLACE) {
            return refill(after.asArray());
        }
        added.forEach(row -> check(table, row.index(), row.value()));
        return () -> {
            removed.forEach(row -> table.remove(row.index(), row.value()));
            added.forEach(row -> table.add(row.index(), row.value()));
        };
    }

    private Runnable refill(ArrayValue rows) {
        T table = empty.get();
        table.expect(rows.size());
        rows.forEach((index, row) -> {
            check(table, index, row);
            table.add(index, row);
        });
        return () -> {
            current = table;
            setter.accept(table);
        };
    }

    private static void check(RowTable table, int index, Value row) {
        try {
            table.check(index, row);
        } catch (IllegalArgumentException refused) {
            throw new IllegalArgumentException(
                    "row " + Integer.toUnsignedString(index) + ": " + refused.getMessage(), refused);
        }
    }
}
