package org.forces.model.value;

/** The one field of a union that is in use. */
public record UnionValue(int fieldId, Value value) implements Value {}
