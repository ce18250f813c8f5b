package org.forces.model.schema;

/** True or false: one byte on the wire. */
public record BoolType(String name) implements DataType {
    public static final BoolType BOOLEAN = new BoolType("boolean");
}
