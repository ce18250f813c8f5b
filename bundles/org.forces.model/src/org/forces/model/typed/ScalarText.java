package org.forces.model.typed;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.SpecialText;
import org.forces.model.schema.StringType;
import org.forces.model.schema.TextualType;
import org.forces.model.source.Blanks;
import org.forces.model.value.BoolValue;
import org.forces.model.value.BytesValue;
import org.forces.model.value.FloatValue;
import org.forces.model.value.IntValue;
import org.forces.model.value.StringValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.model.value.ValueException.Reason;

/** The notation of numbers, truth values, strings and addresses. */
final class ScalarText {
    private ScalarText() {}

    static Value parse(DataType type, String text) {
        // Most cells of a large table are plain numbers.
        if (type instanceof IntType integer && integer.specials().isEmpty()) {
            long number = Numbers.plain(text);
            if (number >= 0 && integer.allows(number)) {
                return Value.of(number);
            }
        }
        Value value = type.actual() instanceof TextualType textual
                        && !textual.specials().isEmpty()
                ? parseNamed(textual, text)
                : parsePlain(type.actual(), text);
        ValueCheck.check(type, value);
        return value;
    }

    /** The name of a special value of a type that is not an integer. */
    static Optional<String> nameOf(DataType type, Value value) {
        if (!(type instanceof TextualType textual) || textual.specials().isEmpty()) {
            return Optional.empty();
        }
        String text = formatPlain(type, value);
        return textual.specials().stream()
                .filter(special -> special.text().equals(text))
                .map(SpecialText::name)
                .findFirst();
    }

    static String specialNames(TextualType type) {
        return type.specials().stream().map(SpecialText::name).collect(Collectors.joining(", "));
    }

    static String format(DataType declared, Value value) {
        DataType type = declared.actual();
        // A boolean stays true or false, as in JSON and in a property sheet's list.
        return type instanceof BoolType
                ? value.toString()
                : nameOf(type, value).orElseGet(() -> formatPlain(type, value));
    }

    private static Value parseNamed(TextualType type, String text) {
        try {
            return parsePlain(
                    type, type.specialNamed(text).map(SpecialText::text).orElse(text));
        } catch (ValueException e) {
            throw new ValueException(e.reason(), e.getMessage() + "; its special values are " + specialNames(type));
        }
    }

    private static Value parsePlain(DataType type, String text) {
        return switch (type) {
            case StringType _ -> Value.of(text);
            case IntType integer -> parseInt(integer, Blanks.strip(text));
            case BoolType _ -> parseBoolean(Blanks.strip(text));
            case FloatType real -> parseFloat(real, Blanks.strip(text));
            default -> ByteText.parse(type, Blanks.strip(text));
        };
    }

    private static String formatPlain(DataType type, Value value) {
        return switch (value) {
            case IntValue(long number)
            when type instanceof IntType integer ->
                integer.special(number)
                        .map(IntType.Special::name)
                        .orElseGet(() -> integer.kind().format(number));
            case FloatValue(double number) ->
                type instanceof FloatType real && real.bytes() == Float.BYTES
                        ? Float.toString((float) number)
                        : Double.toString(number);
            case StringValue(String text) -> text;
            case BytesValue bytes -> ByteText.format(type, bytes);
            default -> value.toString();
        };
    }

    private static Value parseInt(IntType type, String text) {
        Optional<IntType.Special> special = type.special(text);
        OptionalLong number =
                special.isPresent() ? OptionalLong.of(special.get().value()) : Numbers.parse(text, type.kind());
        if (number.isPresent()) {
            return Value.of(number.getAsLong());
        }
        if (Numbers.parse(text).isPresent()) {
            throw ValueCheck.outOfRange(type, text);
        }
        throw new ValueException(
                Reason.TYPE,
                ValueException.quote(text)
                        + (type.isEnumeration() ? " is not one of " : " is not a whole number; allowed: ")
                        + type.allowedText());
    }

    private static Value parseBoolean(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> BoolValue.TRUE;
            case "false", "0" -> BoolValue.FALSE;
            default -> throw new ValueException(Reason.TYPE, ValueException.quote(text) + " is neither true nor false");
        };
    }

    private static Value parseFloat(FloatType type, String text) {
        if (!text.matches("NaN|[+-]?+(Infinity|([0-9]++\\.?+[0-9]*+|\\.[0-9]++)([eE][+-]?+[0-9]++)?+)")) {
            throw new ValueException(Reason.TYPE, ValueException.quote(text) + " is not a number like 1.5");
        }
        double number = type.bytes() == Float.BYTES ? Float.parseFloat(text) : Double.parseDouble(text);
        if (Double.isInfinite(number) && !text.endsWith("Infinity")) {
            throw new ValueException(Reason.RANGE, ValueException.quote(text) + " is too large for a " + type.name());
        }
        return new FloatValue(number);
    }
}
