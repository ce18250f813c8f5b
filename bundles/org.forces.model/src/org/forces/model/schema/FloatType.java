package org.forces.model.schema;

import java.util.List;

/** An IEEE 754 number of 4 or 8 bytes, within one of the ranges if there are any. */
public record FloatType(String name, int bytes, List<IntType.Range> ranges) implements DataType {
    public FloatType {
        ranges = List.copyOf(ranges);
    }

    public FloatType(String name, int bytes) {
        this(name, bytes, List.of());
    }

    public boolean allows(double value) {
        return ranges.isEmpty() || ranges.stream().anyMatch(range -> value >= range.min() && value <= range.max());
    }
}
