package org.forces.model.schema;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** An integer, perhaps limited to ranges and named values. With named values and no range it is an enumeration. */
public record IntType(String name, IntKind kind, List<Range> ranges, List<Special> specials) implements DataType {
    public static final IntType UCHAR = of(IntKind.UCHAR);
    public static final IntType UINT32 = of(IntKind.UINT32);
    public static final IntType UINT64 = of(IntKind.UINT64);

    /** Allowed values, both ends included. */
    public record Range(long min, long max) {}

    /** A value that has a name. */
    public record Special(String name, long value, String synopsis) {}

    public IntType {
        ranges = List.copyOf(ranges);
        specials = List.copyOf(specials);
    }

    /** The built-in type, with no restriction. */
    public static IntType of(IntKind kind) {
        return new IntType(kind.typeName(), kind, List.of(), List.of());
    }

    public boolean isEnumeration() {
        return ranges.isEmpty() && !specials.isEmpty();
    }

    public boolean allows(long value) {
        if (ranges.isEmpty() && specials.isEmpty()) {
            return kind.holds(value);
        }
        for (int i = 0; i < ranges.size(); i++) {
            Range range = ranges.get(i);
            if (kind.compare(value, range.min()) >= 0 && kind.compare(value, range.max()) <= 0) {
                return kind.holds(value);
            }
        }
        return special(value).isPresent();
    }

    public Optional<Special> special(long value) {
        for (Special special : specials) {
            if (special.value() == value) {
                return Optional.of(special);
            }
        }
        return Optional.empty();
    }

    public Optional<Special> special(String specialName) {
        return Names.find(specials, Special::name, specialName);
    }

    /** What is allowed, for people: "0 to 32" or "Flood, Split". */
    public String allowedText() {
        StringJoiner text = new StringJoiner(", ");
        ranges.forEach(range -> text.add(kind.format(range.min()) + " to " + kind.format(range.max())));
        specials.forEach(special -> text.add(special.name()));
        return text.setEmptyValue(kind.format(kind.min()) + " to " + kind.format(kind.max()))
                .toString();
    }
}
