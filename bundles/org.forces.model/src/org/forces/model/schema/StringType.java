package org.forces.model.schema;

import java.util.List;

/** A string of at most {@code maxBytes} bytes in UTF-8; {@link Integer#MAX_VALUE} for a plain {@code string}. */
public record StringType(String name, int maxBytes, List<SpecialText> specials) implements TextualType {
    public static final StringType STRING = new StringType("string", Integer.MAX_VALUE);

    public StringType {
        specials = List.copyOf(specials);
    }

    public StringType(String name, int maxBytes) {
        this(name, maxBytes, List.of());
    }

    @Override
    public StringType withSpecials(List<SpecialText> replacement) {
        return new StringType(name, maxBytes, replacement);
    }

    @Override
    public boolean isEnumeration() {
        return !specials.isEmpty();
    }
}
