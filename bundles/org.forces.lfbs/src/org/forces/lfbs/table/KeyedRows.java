package org.forces.lfbs.table;

import java.util.function.ToLongFunction;
import org.forces.lfbs.RowTable;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** A table that is searched by content: each row maps a key to a uint32. Of rows with one key, the lowest counts. */
public final class KeyedRows implements RowTable {
    public static final long NONE = PrefixMap.NONE;

    private final PrefixMap rows = new PrefixMap();
    private final ToLongFunction<StructValue> keyOf;
    private final String resultField;

    // Packets come in runs with one key, so the last answer is kept.
    private long lastKey;
    private long lastResult = NONE;

    private int size;

    public KeyedRows(ToLongFunction<StructValue> keyOf, String resultField) {
        this.keyOf = keyOf;
        this.resultField = resultField;
    }

    /** The result for the key, or {@link #NONE}. */
    public long get(long key) {
        if (key != lastKey) {
            remember(key);
        }
        return lastResult;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public void add(int index, Value row) {
        StructValue fields = row.asStruct();
        rows.add(
                keyOf.applyAsLong(fields),
                0,
                Long.SIZE,
                Integer.toUnsignedLong(index),
                fields.get(resultField).asLong());
        size++;
        remember(lastKey);
    }

    @Override
    public void remove(int index, Value row) {
        rows.remove(keyOf.applyAsLong(row.asStruct()), 0, Long.SIZE, Integer.toUnsignedLong(index));
        size--;
        remember(lastKey);
    }

    private void remember(long key) {
        lastKey = key;
        lastResult = rows.get(key, 0, Long.SIZE);
    }
}
