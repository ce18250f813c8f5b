package org.forces.model.schema;

import java.util.List;
import java.util.Optional;

/**
 * A table of rows with uint32 indexes.
 *
 * @param fixed whether exactly the rows 0 to {@code length - 1} exist
 * @param length the number of rows if fixed, else the most rows ({@link Integer#MAX_VALUE} for no limit)
 * @param elementDefault the default of a scalar row as text (RFC 7408, 2.2); empty for zero
 */
public record ArrayType(
        String name, DataType element, boolean fixed, int length, List<ContentKey> keys, String elementDefault)
        implements DataType {
    /**
     * Fields whose values together identify a row (RFC 5812, 4.5.3).
     *
     * @param fields for each key field, the component IDs that lead to it from the row; none for the row itself
     */
    public record ContentKey(int id, List<List<Integer>> fields) {
        public ContentKey {
            fields = List.copyOf(fields);
        }
    }

    public ArrayType {
        keys = List.copyOf(keys);
    }

    /** A variable-size array with no limit and no keys. */
    public static ArrayType of(DataType element) {
        return new ArrayType("array", element, false, Integer.MAX_VALUE, List.of(), "");
    }

    public Optional<ContentKey> key(int id) {
        return keys.stream().filter(key -> key.id() == id).findFirst();
    }
}
