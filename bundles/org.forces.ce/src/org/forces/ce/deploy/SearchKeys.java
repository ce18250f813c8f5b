package org.forces.ce.deploy;

import java.util.Optional;
import java.util.function.Function;
import org.forces.model.schema.ArrayType;
import org.forces.model.value.Value;

/**
 * The tables in which a row's index decides nothing, unless two rows have the same key. A content key does not show
 * that: an LFB may still take the first row that matches, or a packet may name a row by its index.
 */
final class SearchKeys {
    private record Prefix(Value address, int length) {}

    // Component IDs in the rows' types (RFC 6956, 4.4).
    private static final int ADDRESS = 1;
    private static final int LENGTH = 2;
    private static final int METADATA_VALUE = 1;

    private SearchKeys() {}

    /** What an LFB finds a row of this table by; empty unless it is known to be such a table. */
    static Optional<Function<Value, Object>> of(ArrayType table) {
        return switch (table.name()) {
            case "IPv4PrefixTableType", "IPv6PrefixTableType" -> Optional.of(SearchKeys::prefix);
            case "MetadataDispatchTableType" ->
                Optional.of(row -> row.asStruct().get(METADATA_VALUE));
            default -> Optional.empty();
        };
    }

    /** A lookup ignores the bits past the length. */
    private static Object prefix(Value row) {
        byte[] address = row.asStruct().get(ADDRESS).asBytes();
        int length = row.asStruct().get(LENGTH).asInt();
        for (int i = 0; i < address.length; i++) {
            address[i] &= (byte) (0xFF00 >>> Math.clamp(length - Byte.SIZE * i, 0, Byte.SIZE));
        }
        return new Prefix(Value.of(address), length);
    }
}
