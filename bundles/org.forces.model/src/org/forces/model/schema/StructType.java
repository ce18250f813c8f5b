package org.forces.model.schema;

import java.util.List;
import java.util.Optional;

/**
 * A value for each field; optional ones may be absent.
 *
 * @param prefixes the pairs of fields that can be written as one, such as {@code 10.0.0.0/8}
 */
public record StructType(String name, List<Component> fields, List<Prefix> prefixes) implements CompoundType {
    public StructType {
        fields = List.copyOf(fields);
        prefixes = List.copyOf(prefixes);
    }

    public StructType(String name, List<Component> fields) {
        this(name, fields, List.of());
    }

    /** The prefix whose address or length is the field at this place. */
    public Optional<Prefix> prefixOf(int position) {
        return prefixes.stream()
                .filter(prefix -> prefix.address() == position || prefix.length() == position)
                .findFirst();
    }
}
