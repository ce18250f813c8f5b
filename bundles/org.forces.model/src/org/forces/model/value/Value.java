package org.forces.model.value;

/** A value of a data type. The {@code as} methods throw {@link ClassCastException} for another kind of value. */
public sealed interface Value
        permits IntValue, BoolValue, FloatValue, StringValue, BytesValue, StructValue, UnionValue, ArrayValue {
    static IntValue of(long number) {
        return IntValue.of(number);
    }

    /** The uint32 whose bits these are: for IDs. */
    static IntValue unsigned(int bits) {
        return IntValue.of(Integer.toUnsignedLong(bits));
    }

    static BoolValue of(boolean truth) {
        return truth ? BoolValue.TRUE : BoolValue.FALSE;
    }

    static StringValue of(String text) {
        return new StringValue(text);
    }

    static BytesValue of(byte[] bytes) {
        return BytesValue.of(bytes);
    }

    default long asLong() {
        return ((IntValue) this).value();
    }

    /** The low 32 bits, which is how IDs are held. */
    default int asInt() {
        return (int) asLong();
    }

    default boolean asBoolean() {
        return ((BoolValue) this).value();
    }

    default String asString() {
        return ((StringValue) this).value();
    }

    /** A copy of the bytes. */
    default byte[] asBytes() {
        return ((BytesValue) this).toArray();
    }

    default StructValue asStruct() {
        return (StructValue) this;
    }

    default ArrayValue asArray() {
        return (ArrayValue) this;
    }
}
