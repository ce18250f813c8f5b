package org.forces.model.schema;

/** Exactly {@code length} bytes when fixed ({@code byte[N]}), else at most that many ({@code octetstring[N]}). */
public record BytesType(String name, int length, boolean fixed) implements DataType {}
