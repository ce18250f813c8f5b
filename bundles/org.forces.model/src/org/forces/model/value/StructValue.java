package org.forces.model.value;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.StructType;

/** The fields of a struct, or the components of an LFB. Any field may be absent; {@link Values#check} says if it must not. */
public final class StructValue implements Value {
    private final StructType type;
    private final @Nullable Value[] slots;

    /** Takes the array over. */
    StructValue(StructType type, @Nullable Value[] slots) {
        this.type = type;
        this.slots = slots;
    }

    /** A struct with every field absent. */
    public static StructValue empty(StructType type) {
        return new StructValue(type, new @Nullable Value[type.fields().size()]);
    }

    /** A struct from one value for each of the type's fields, in their order; null for an absent one. */
    public static StructValue of(StructType type, @Nullable Value... fields) {
        if (fields.length != type.fields().size()) {
            throw new IllegalArgumentException(
                    type.name() + " has " + type.fields().size() + " fields, not " + fields.length);
        }
        return new StructValue(type, fields.clone());
    }

    public StructType type() {
        return type;
    }

    /** The value of the field at this place in the type's fields: the quick way through many rows. */
    public @Nullable Value at(int position) {
        return slots[position];
    }

    public Optional<Value> find(int fieldId) {
        int position = type.indexOf(fieldId);
        return Optional.ofNullable(position < 0 ? null : slots[position]);
    }

    public Optional<Value> find(String fieldName) {
        return type.field(fieldName).flatMap(field -> find(field.id()));
    }

    /** A field that must be present. */
    public Value get(int fieldId) {
        return find(fieldId).orElseThrow(() -> absent("field " + fieldId));
    }

    /** A field that must be present. */
    public Value get(String fieldName) {
        return find(fieldName).orElseThrow(() -> absent(fieldName));
    }

    public StructValue with(int fieldId, Value value) {
        return replace(fieldId, value);
    }

    public StructValue with(String fieldName, Value value) {
        return replace(
                type.field(fieldName).orElseThrow(() -> absent(fieldName)).id(), value);
    }

    public StructValue without(int fieldId) {
        return replace(fieldId, null);
    }

    /** Whether no field is absent. Nested values are not looked at. */
    public boolean isComplete() {
        return !Arrays.asList(slots).contains(null);
    }

    private StructValue replace(int fieldId, @Nullable Value value) {
        int position = type.indexOf(fieldId);
        if (position < 0) {
            throw absent("field " + fieldId);
        }
        @Nullable Value[] copy = slots.clone();
        copy[position] = value;
        return new StructValue(type, copy);
    }

    private ValueException absent(String field) {
        return new ValueException(ValueException.Reason.NOT_FOUND, type.name() + " has no " + field);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StructValue that && Arrays.equals(slots, that.slots);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(slots);
    }

    @Override
    public String toString() {
        return Notation.format(type, this);
    }
}
