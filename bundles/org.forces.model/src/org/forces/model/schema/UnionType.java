package org.forces.model.schema;

import java.util.List;

/** A value for exactly one of the fields. */
public record UnionType(String name, List<Component> fields) implements CompoundType {
    public UnionType {
        fields = List.copyOf(fields);
    }
}
