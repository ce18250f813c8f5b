package org.forces.model.schema;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The type of a component, with type references and derivation resolved (RFC 5812, 4.5). */
public sealed interface DataType permits IntType, TextualType, CompoundType, ArrayType, AliasType, UnknownType {
    /** The name of the type's definition, or a built-in name such as {@code uint32} or {@code struct}. */
    @NonNullByDefault({})
    String name();

    /** The type of the values: this one, or for an alias its target's. */
    default DataType actual() {
        return this;
    }

    /** Whether a value is one number, string or address. */
    default boolean isScalar() {
        return !(actual() instanceof CompoundType || actual() instanceof ArrayType);
    }
}
