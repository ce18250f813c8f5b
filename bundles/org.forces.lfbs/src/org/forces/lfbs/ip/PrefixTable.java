package org.forces.lfbs.ip;

import org.forces.lfbs.RowTable;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** The rows of an IPv4PrefixTable or IPv6PrefixTable, as {@link Routes}. */
record PrefixTable<R extends Routes>(R routes) implements RowTable {
    // Component IDs in IPv4PrefixInfoType and IPv6PrefixInfoType.
    private static final int ADDRESS = 1;
    private static final int LENGTH = 2;
    private static final int ECMP_FLAG = 3;
    private static final int HOP_SELECTOR = 6;

    @Override
    public void expect(int rows) {
        routes.expect(rows);
    }

    @Override
    public void add(int index, Value row) {
        StructValue fields = row.asStruct();
        Value address = fields.get(ADDRESS);
        long result = fields.get(HOP_SELECTOR).asLong() | (fields.get(ECMP_FLAG).asBoolean() ? Routes.ECMP : 0);
        routes.add(
                Addresses.high(address),
                Addresses.low(address),
                fields.get(LENGTH).asInt(),
                Integer.toUnsignedLong(index),
                result);
    }

    @Override
    public void remove(int index, Value row) {
        Value address = row.asStruct().get(ADDRESS);
        routes.remove(
                Addresses.high(address),
                Addresses.low(address),
                row.asStruct().get(LENGTH).asInt(),
                Integer.toUnsignedLong(index));
    }
}
