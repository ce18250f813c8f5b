package org.forces.model.value;

/** True or false. */
public record BoolValue(boolean value) implements Value {
    public static final BoolValue TRUE = new BoolValue(true);
    public static final BoolValue FALSE = new BoolValue(false);

    @Override
    public String toString() {
        return Boolean.toString(value);
    }
}
