package org.forces.model.value;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.StructType;
import org.forces.model.typed.Notation;

/**
 * The fields of a struct, or the components of an LFB. Any field may be absent. Its type is internal, so a plug-in makes
 * a struct from another, with {@link #with}.
 */
public abstract sealed class StructValue implements Value permits StructValue.Loose, PackedStruct {
    /** A struct that holds a reference for each field. */
    static final class Loose extends StructValue {
        private final StructType type;
        private final @Nullable Value[] slots;

        private Loose(StructType type, @Nullable Value[] slots) {
            this.type = type;
            this.slots = slots;
        }

        @Override
        public StructType type() {
            return type;
        }

        @Override
        public @Nullable Value at(int position) {
            return slots[position];
        }
    }

    StructValue() {}

    /**
     * A struct with every field absent.
     *
     * @noreference
     */
    public static StructValue empty(StructType type) {
        return new Loose(type, new @Nullable Value[type.fields().size()]);
    }

    /**
     * A struct from one value for each of the type's fields, in their order; null for an absent one. The array is not
     * kept.
     *
     * @noreference
     */
    public static StructValue of(StructType type, @Nullable Value... fields) {
        if (fields.length != type.fields().size()) {
            throw new IllegalArgumentException(
                    type.name() + " has " + type.fields().size() + " fields, not " + fields.length);
        }
        StructValue packed = PackedStruct.pack(type, fields);
        return packed != null ? packed : new Loose(type, fields.clone());
    }

    /** @noreference */
    public abstract StructType type();

    /** The value of the field at this place in the type's fields: the quick way through many rows. */
    public abstract @Nullable Value at(int position);

    public Optional<Value> find(int fieldId) {
        int position = type().indexOf(fieldId);
        return Optional.ofNullable(position < 0 ? null : at(position));
    }

    public Optional<Value> find(String fieldName) {
        return type().field(fieldName).flatMap(field -> find(field.id()));
    }

    /** A field that must be present. */
    public Value get(int fieldId) {
        int position = type().indexOf(fieldId);
        Value value = position < 0 ? null : at(position);
        if (value == null) {
            throw absent("field " + fieldId);
        }
        return value;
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
                type().field(fieldName).orElseThrow(() -> absent(fieldName)).id(), value);
    }

    public StructValue without(int fieldId) {
        return replace(fieldId, null);
    }

    /** Whether no field is absent. Nested values are not looked at. */
    public boolean isComplete() {
        return !Arrays.asList(slots()).contains(null);
    }

    private @Nullable Value[] slots() {
        @Nullable Value[] slots = new @Nullable Value[type().fields().size()];
        Arrays.setAll(slots, this::at);
        return slots;
    }

    private StructValue replace(int fieldId, @Nullable Value value) {
        int position = type().indexOf(fieldId);
        if (position < 0) {
            throw absent("field " + fieldId);
        }
        @Nullable Value[] slots = slots();
        slots[position] = value;
        return of(type(), slots);
    }

    private ValueException absent(String field) {
        return new ValueException(ValueException.Reason.NOT_FOUND, type().name() + " has no " + field);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        if (this instanceof PackedStruct packed && other instanceof PackedStruct that && packed.type() == that.type()) {
            return packed.hasBitsOf(that);
        }
        return this == other || other instanceof StructValue that && Arrays.equals(slots(), that.slots());
    }

    @Override
    public final int hashCode() {
        return Arrays.hashCode(slots());
    }

    @Override
    public String toString() {
        return Notation.format(type(), this);
    }
}
