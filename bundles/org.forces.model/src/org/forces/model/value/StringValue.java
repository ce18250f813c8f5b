package org.forces.model.value;

/** A string. */
public record StringValue(String value) implements Value {
    @Override
    public String toString() {
        return '"' + value + '"';
    }
}
