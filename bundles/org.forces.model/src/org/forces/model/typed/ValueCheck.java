package org.forces.model.typed;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.TextualType;
import org.forces.model.schema.UnionType;
import org.forces.model.schema.UnknownType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.BoolValue;
import org.forces.model.value.BytesValue;
import org.forces.model.value.FloatValue;
import org.forces.model.value.IntValue;
import org.forces.model.value.StringValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.model.value.ValueException.Reason;

/** Holds a value against its type. */
final class ValueCheck {
    private ValueCheck() {}

    static void check(DataType declared, Value value) {
        switch (declared.actual()) {
            case IntType type
            when value instanceof IntValue number -> {
                if (!type.allows(number.value())) {
                    throw outOfRange(type, type.kind().format(number.value()));
                }
            }
            case BoolType _ when value instanceof BoolValue -> {}
            case FloatType type when value instanceof FloatValue -> checkAllowed(type, value);
            case UnknownType _ when value instanceof BytesValue -> {}
            case StringType type
            when value instanceof StringValue string -> {
                checkString(type, string.value());
                checkAllowed(type, value);
            }
            case BytesType type when value instanceof BytesValue bytes -> checkBytes(type, bytes.length());
            case StructType type when value instanceof StructValue struct -> checkStruct(type, struct);
            case UnionType type
            when value instanceof UnionValue union && type.indexOf(union.fieldId()) >= 0 ->
                checkField(type.field(union.fieldId()).orElseThrow(), union.value());
            case ArrayType type when value instanceof ArrayValue array -> checkArray(type, array);
            default -> throw new ValueException(Reason.TYPE, "the value is not a " + declared.name());
        }
    }

    /** Whether the ranges and special values of an atomic type let in a value of its kind; true for other types. */
    static boolean allows(DataType type, Value value) {
        return switch (type) {
            case IntType integer -> integer.allows(value.asLong());
            case FloatType real
            when value instanceof FloatValue(double number) ->
                real.allowsUnnamed(number) || ScalarText.nameOf(type, value).isPresent();
            case TextualType textual ->
                !textual.isEnumeration() || ScalarText.nameOf(type, value).isPresent();
            default -> true;
        };
    }

    /** What a type that does not allow every value allows, for people. */
    static String allowedText(DataType type) {
        if (type instanceof IntType integer) {
            return integer.allowedText();
        }
        StringJoiner text = new StringJoiner(", ");
        if (type instanceof FloatType real) {
            real.ranges().forEach(range -> text.add(range.min() + " to " + range.max()));
        }
        if (type instanceof TextualType textual && !textual.specials().isEmpty()) {
            text.add(ScalarText.specialNames(textual));
        }
        return text.toString();
    }

    private static void checkAllowed(TextualType type, Value value) {
        if (!allows(type, value)) {
            String text = ScalarText.format(type, value);
            throw outOfRange(type, type instanceof StringType ? ValueException.quote(text) : text);
        }
    }

    static ValueException outOfRange(DataType type, String text) {
        return new ValueException(Reason.RANGE, text + " is out of range; allowed: " + allowedText(type));
    }

    static ArrayValue checkLength(ArrayType type, ArrayValue array) {
        if (array.size() > type.length() || type.fixed() && array.nextIndex() > type.length()) {
            throw new ValueException(
                    Reason.TOO_LONG,
                    "the array holds at most " + type.length() + " rows"
                            + (type.fixed() ? ", numbered from 0" : ", not " + array.size()));
        }
        return array;
    }

    static void checkKeys(ArrayType type, ArrayValue array) {
        for (ArrayType.ContentKey key : type.keys()) {
            Map<List<Value>, Integer> seen = HashMap.newHashMap(array.size());
            array.forEach((index, row) -> {
                Integer first = seen.putIfAbsent(Values.keyOf(key, row), index);
                if (first != null) {
                    throw new ValueException(
                            Reason.DUPLICATE_KEY,
                            "rows " + Integer.toUnsignedString(first) + " and " + Integer.toUnsignedString(index)
                                    + " are the same in content key " + key.id());
                }
            });
        }
    }

    private static void checkString(StringType type, String text) {
        for (int i = 0; i < text.length(); i++) {
            // UTF-8, which the wire carries, cannot hold half of a surrogate pair.
            if (Character.isSurrogate(text.charAt(i)) && Character.isBmpCodePoint(text.codePointAt(i++))) {
                throw new ValueException(
                        Reason.TYPE,
                        String.format("the string holds U+%04X, which is half a character", (int) text.charAt(i - 1)));
            }
        }
        if (3L * text.length() > type.maxBytes()) {
            int length = text.getBytes(StandardCharsets.UTF_8).length;
            if (length > type.maxBytes()) {
                throw new ValueException(
                        Reason.TOO_LONG,
                        "the string has " + length + " bytes; at most " + type.maxBytes() + " are allowed");
            }
        }
    }

    private static void checkBytes(BytesType type, int length) {
        if (length > type.length() || type.fixed() && length < type.length()) {
            throw new ValueException(
                    length > type.length() ? Reason.TOO_LONG : Reason.TYPE,
                    type.name() + " takes " + (type.fixed() ? "" : "at most ") + type.length() + " bytes, not "
                            + length);
        }
    }

    private static void checkStruct(StructType type, StructValue struct) {
        List<Component> fields = type.fields();
        boolean sameFields = struct.type().fields() == fields;
        for (int i = 0; i < fields.size(); i++) {
            Component field = fields.get(i);
            Value value = sameFields ? struct.at(i) : struct.find(field.id()).orElse(null);
            if (value instanceof IntValue(long number)
                    && field.type() instanceof IntType integer
                    && integer.allows(number)) {
                continue;
            }
            if (value != null) {
                checkField(field, value);
            } else if (!field.optional()) {
                throw new ValueException(Reason.REQUIRED, field.name() + " is missing");
            }
        }
    }

    private static void checkField(Component field, Value value) {
        try {
            check(field.type(), value);
        } catch (ValueException e) {
            throw e.in(field.name());
        }
    }

    private static void checkArray(ArrayType type, ArrayValue array) {
        checkLength(type, array);
        if (type.fixed() && array.size() < type.length()) {
            throw new ValueException(
                    Reason.REQUIRED, "the array needs " + type.length() + " rows, not " + array.size());
        }
        array.forEach((index, row) -> {
            try {
                check(type.element(), row);
            } catch (ValueException e) {
                throw e.in("row " + Integer.toUnsignedString(index));
            }
        });
        checkKeys(type, array);
    }
}
