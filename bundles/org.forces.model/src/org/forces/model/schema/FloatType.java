package org.forces.model.schema;

import java.util.List;

/** An IEEE 754 number of 4 or 8 bytes, perhaps limited to ranges and named values. */
public record FloatType(String name, int bytes, List<IntType.Range> ranges, List<SpecialText> specials)
        implements TextualType {
    public FloatType {
        ranges = List.copyOf(ranges);
        specials = List.copyOf(specials);
    }

    public FloatType(String name, int bytes) {
        this(name, bytes, List.of(), List.of());
    }

    @Override
    public FloatType withSpecials(List<SpecialText> replacement) {
        return new FloatType(name, bytes, ranges, replacement);
    }

    @Override
    public boolean isEnumeration() {
        return ranges.isEmpty() && !specials.isEmpty();
    }

    /** Whether it takes a value that is not a special one. */
    public boolean allowsUnnamed(double value) {
        return ranges.isEmpty()
                ? specials.isEmpty()
                : ranges.stream().anyMatch(range -> value >= range.min() && value <= range.max());
    }
}
