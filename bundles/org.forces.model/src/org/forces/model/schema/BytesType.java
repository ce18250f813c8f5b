package org.forces.model.schema;

import java.util.List;

/** Exactly {@code length} bytes when fixed ({@code byte[N]}), else at most that many ({@code octetstring[N]}). */
public record BytesType(String name, int length, boolean fixed, List<SpecialText> specials) implements TextualType {
    public BytesType {
        specials = List.copyOf(specials);
    }

    public BytesType(String name, int length, boolean fixed) {
        this(name, length, fixed, List.of());
    }

    @Override
    public BytesType withSpecials(List<SpecialText> replacement) {
        return new BytesType(name, length, fixed, replacement);
    }
}
