package org.forces.model.schema;

import java.util.List;
import java.util.Optional;

/** An atomic type other than an integer. Its special values are kept as text. */
public sealed interface TextualType extends DataType permits BoolType, FloatType, StringType, BytesType {
    List<SpecialText> specials();

    TextualType withSpecials(List<SpecialText> replacement);

    /** Whether it takes only its special values. */
    default boolean isEnumeration() {
        return false;
    }

    default Optional<SpecialText> specialNamed(String specialName) {
        return specials().isEmpty() ? Optional.empty() : Names.find(specials(), SpecialText::name, specialName);
    }
}
