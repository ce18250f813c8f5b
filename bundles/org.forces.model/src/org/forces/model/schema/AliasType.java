package org.forces.model.schema;

/** A component that stands for another one. While it has no target it holds a value of the target's type itself. */
public record AliasType(String name, DataType target) implements DataType {
    @Override
    public DataType actual() {
        return target.actual();
    }
}
