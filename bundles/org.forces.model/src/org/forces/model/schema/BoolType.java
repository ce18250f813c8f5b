package org.forces.model.schema;

import java.util.List;

/** True or false: one byte on the wire. */
public record BoolType(String name, List<SpecialText> specials) implements TextualType {
    public static final BoolType BOOLEAN = new BoolType("boolean", List.of());

    public BoolType {
        specials = List.copyOf(specials);
    }

    @Override
    public BoolType withSpecials(List<SpecialText> replacement) {
        return new BoolType(name, replacement);
    }
}
