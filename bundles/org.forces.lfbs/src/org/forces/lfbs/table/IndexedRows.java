package org.forces.lfbs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.lfbs.RowTable;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** A table that is searched by row index, holding each row in the LFB's own form. */
public final class IndexedRows<T> implements RowTable {
    /** Rows below this index also stand in an array. */
    private static final int DENSE = 1 << 20;

    private final Function<StructValue, T> compile;
    private final TreeMap<Long, T> all = new TreeMap<>();
    private final List<@Nullable T> dense = new ArrayList<>();

    public IndexedRows(Function<StructValue, T> compile) {
        this.compile = compile;
    }

    public @Nullable T get(long index) {
        if (index < dense.size()) {
            return dense.get((int) index);
        }
        return index < DENSE ? null : all.get(index);
    }

    /** RFC 6956 tells an index past the table's end from one that meets a gap in it. */
    public boolean isPastEnd(long index) {
        return all.isEmpty() || index > all.lastKey();
    }

    @Override
    public void add(int index, Value row) {
        T compiled = compile.apply(row.asStruct());
        all.put(Integer.toUnsignedLong(index), compiled);
        setDense(index, compiled);
    }

    @Override
    public void remove(int index, Value row) {
        all.remove(Integer.toUnsignedLong(index));
        setDense(index, null);
    }

    private void setDense(int index, @Nullable T row) {
        if (index >= 0 && index < DENSE) {
            while (dense.size() <= index) {
                dense.add(null);
            }
            dense.set(index, row);
        }
    }
}
