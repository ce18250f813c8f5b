package org.forces.model.schema;

import java.util.List;

/** A value for each field; optional ones may be absent. */
public record StructType(String name, List<Component> fields) implements CompoundType {
    public StructType {
        fields = List.copyOf(fields);
    }
}
