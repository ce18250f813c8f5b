package org.forces.model.schema;

/** A type that a faulty library names but does not define. Its values are raw bytes. */
public record UnknownType(String name) implements DataType {}
