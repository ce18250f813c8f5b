package org.forces.model.typed;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.CompoundType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.source.Blanks;
import org.forces.model.source.Origin;
import org.forces.model.source.RowLines;
import org.forces.model.source.TextFile;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.model.value.ValueException.Reason;

/** Reads structs, unions and arrays from JSON as a stream, so that the type bounds the nesting. */
final class JsonValueReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    private final JsonParser parser;
    private final boolean sparse;

    private JsonValueReader(JsonParser parser, boolean sparse) {
        this.parser = parser;
        this.sparse = sparse;
    }

    static Value read(DataType type, String text, boolean sparse) {
        try (JsonParser parser = JSON.createParser(quoteHexNumbers(Blanks.strip(text)))) {
            parser.nextToken();
            Value value = new JsonValueReader(parser, sparse).value(type);
            if (parser.nextToken() != null) {
                throw new ValueException(Reason.TYPE, "text follows the end of the value");
            }
            return value;
        } catch (IOException e) {
            String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.toString();
            throw new ValueException(
                    Reason.TYPE,
                    ValueException.quote(text.strip()) + " is not JSON: "
                            + cause.replaceAll("(?s) \\((start marker|for \\w+ starting).*", "")
                                    .replaceAll("\\s+", " "));
        }
    }

    static RowLines rowLines(String text, Origin start) {
        String json = Blanks.strip(text);
        int linesAbove = TextFile.lineAt(text, text.indexOf(json)) - 1;
        RowLines.Builder lines = new RowLines.Builder();
        try (JsonParser parser = JSON.createParser(quoteHexNumbers(json))) {
            JsonValueReader reader = new JsonValueReader(parser, false);
            boolean keyed = parser.nextToken() == JsonToken.START_OBJECT;
            for (int count = 0; start.line() > 0 && !parser.nextToken().isStructEnd(); count++) {
                int line = start.line()
                        + linesAbove
                        + parser.currentTokenLocation().getLineNr()
                        - 1;
                lines.add(keyed ? reader.rowIndex() : count, line);
                parser.skipChildren();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines.build(start.file());
    }

    /** JSON has no 0x numbers, but the notation has, so people write them inside structs too. */
    private static String quoteHexNumbers(String text) {
        if (!text.contains("0x") && !text.contains("0X")) {
            return text;
        }
        StringBuilder quoted = new StringBuilder();
        Matcher hex = Pattern.compile("-?0[xX]\\p{XDigit}+").matcher(text);
        char quote = 0;
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i);
            int end = Math.min(text.length(), i + (quote != 0 && c == '\\' ? 2 : 1));
            if (quote == 0
                    && (c == '0' || c == '-')
                    && hex.region(i, text.length()).lookingAt()) {
                end = hex.end();
                quoted.append('"').append(text, i, end).append('"');
            } else {
                quoted.append(text, i, end);
                quote = c == quote ? 0 : quote == 0 && (c == '"' || c == '\'') ? c : quote;
            }
            i = end;
        }
        return quoted.toString();
    }

    private Value value(DataType type) throws IOException {
        JsonToken token = parser.currentToken();
        return switch (type.actual()) {
            case StructType struct when token == JsonToken.START_OBJECT -> struct(struct);
            case UnionType union when token == JsonToken.START_OBJECT -> union(union);
            case ArrayType array when token == JsonToken.START_ARRAY || token == JsonToken.START_OBJECT -> array(array);
            case CompoundType compound ->
                throw new ValueException(Reason.TYPE, "expected a JSON object with fields of " + fieldNames(compound));
            case ArrayType _ ->
                throw new ValueException(Reason.TYPE, "expected a JSON list, or an object keyed by row index");
            default -> {
                if (token == null || !token.isScalarValue() || token == JsonToken.VALUE_NULL) {
                    throw new ValueException(Reason.TYPE, "expected a " + type.name() + ", not " + parser.getText());
                }
                yield ScalarText.parse(type, parser.getText());
            }
        };
    }

    private @Nullable Value[] givenFields(CompoundType type, BitSet given) throws IOException {
        @Nullable Value[] slots = new @Nullable Value[type.fields().size()];
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            Optional<Component> found = type.field(name);
            if (found.isEmpty()) {
                throw new ValueException(
                        Reason.PATH,
                        "there is no field " + ValueException.quote(name) + "; the fields are " + fieldNames(type));
            }
            Component field = found.get();
            int position = type.indexOf(field.id());
            if (given.get(position)) {
                throw new ValueException(Reason.TYPE, field.name() + " is given twice");
            }
            given.set(position);
            try {
                slots[position] =
                        parser.nextToken() == JsonToken.VALUE_NULL && field.optional() ? null : value(field.type());
            } catch (ValueException e) {
                throw e.in(field.name());
            }
        }
        return slots;
    }

    private Value struct(StructType type) throws IOException {
        BitSet given = new BitSet();
        @Nullable Value[] slots = givenFields(type, given);
        for (int i = given.nextClearBit(0); i < slots.length; i = given.nextClearBit(i + 1)) {
            Component field = type.fields().get(i);
            slots[i] = sparse && field.optional() ? null : Values.omitted(field);
        }
        return StructValue.of(type, slots);
    }

    private Value union(UnionType type) throws IOException {
        BitSet given = new BitSet();
        @Nullable Value[] slots = givenFields(type, given);
        Value value = given.cardinality() == 1 ? slots[given.nextSetBit(0)] : null;
        if (value == null) {
            throw new ValueException(Reason.TYPE, "a union takes exactly one of " + fieldNames(type));
        }
        return new UnionValue(type.fields().get(given.nextSetBit(0)).id(), value);
    }

    private Value array(ArrayType type) throws IOException {
        boolean keyed = parser.currentToken() == JsonToken.START_OBJECT;
        ArrayValue.Builder rows = ArrayValue.builder();
        int count = 0;
        while (!parser.nextToken().isStructEnd()) {
            int index = keyed ? rowIndex() : count;
            try {
                rows.put(index, value(type.element()));
            } catch (ValueException e) {
                throw e.in("row " + Integer.toUnsignedString(index));
            }
            count++;
        }
        ArrayValue array = ValueCheck.checkLength(type, rows.build());
        if (array.size() < count) {
            throw new ValueException(Reason.TYPE, "a row index is given twice");
        }
        if (type.fixed()) {
            array = Values.defaultOf(type).asArray().withAll(array);
        }
        ValueCheck.checkKeys(type, array);
        return array;
    }

    private int rowIndex() throws IOException {
        String key = parser.currentName();
        parser.nextToken();
        return (int) Numbers.parse(key, IntKind.UINT32)
                .orElseThrow(() -> new ValueException(
                        Reason.TYPE, ValueException.quote(key) + " is not a row index; rows go in a list: [...]"));
    }

    private static String fieldNames(CompoundType type) {
        return type.fields().stream().map(Component::name).collect(Collectors.joining(", "));
    }
}
