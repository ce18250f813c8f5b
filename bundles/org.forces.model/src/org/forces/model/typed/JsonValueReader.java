package org.forces.model.typed;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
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
    private final ObjIntConsumer<StructDraft.Host> hosts;

    private JsonValueReader(JsonParser parser, boolean sparse, ObjIntConsumer<StructDraft.Host> hosts) {
        this.parser = parser;
        this.sparse = sparse;
        this.hosts = hosts;
    }

    static Value read(DataType type, String text, boolean sparse, ObjIntConsumer<StructDraft.Host> hosts) {
        int linesAbove = linesAbove(text);
        try (JsonParser parser = JSON.createParser(quoteHexNumbers(Blanks.strip(text)))) {
            parser.nextToken();
            Value value = new JsonValueReader(parser, sparse, (host, line) -> hosts.accept(host, linesAbove + line - 1))
                    .value(type);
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
        int linesAbove = linesAbove(text);
        RowLines.Builder lines = new RowLines.Builder();
        try (JsonParser parser = JSON.createParser(quoteHexNumbers(json))) {
            JsonValueReader reader = new JsonValueReader(parser, false, (_, _) -> {});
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

    private static int linesAbove(String text) {
        return TextFile.lineAt(text, text.indexOf(Blanks.strip(text))) - 1;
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
            default -> ScalarText.parse(type, scalarText(type));
        };
    }

    private String scalarText(DataType type) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == null || !token.isScalarValue() || token == JsonToken.VALUE_NULL) {
            throw new ValueException(Reason.TYPE, "expected a " + type.name() + ", not " + parser.getText());
        }
        return parser.getText();
    }

    /** Moves to the value of the object's next field; null at the object's end. */
    private @Nullable Component nextField(CompoundType type) throws IOException {
        String name = parser.nextFieldName();
        if (name == null) {
            return null;
        }
        Component field = type.field(name)
                .orElseThrow(() -> new ValueException(
                        Reason.PATH,
                        "there is no field " + ValueException.quote(name) + "; the fields are " + fieldNames(type)));
        parser.nextToken();
        return field;
    }

    private Value struct(StructType type) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        StructDraft draft = new StructDraft(type, sparse);
        BitSet given = new BitSet();
        for (Component field = nextField(type); field != null; field = nextField(type)) {
            int position = type.indexOf(field.id());
            if (given.get(position)) {
                throw new ValueException(Reason.TYPE, field.name() + " is given twice");
            }
            given.set(position);
            try {
                if (isAbsent(field)) {
                    draft.put(position, null);
                } else if (field.type().isScalar()) {
                    draft.read(position, scalarText(field.type()));
                } else {
                    draft.put(position, value(field.type()));
                }
            } catch (ValueException e) {
                throw e.in(field.name());
            }
        }
        return draft.finish(host -> hosts.accept(host, line));
    }

    private Value union(UnionType type) throws IOException {
        Component field = nextField(type);
        Value value;
        try {
            value = field == null || isAbsent(field) ? null : value(field.type());
        } catch (ValueException e) {
            throw e.in(Objects.requireNonNull(field).name());
        }
        if (field == null || value == null || nextField(type) != null) {
            throw new ValueException(Reason.TYPE, "a union takes exactly one of " + fieldNames(type));
        }
        return new UnionValue(field.id(), value);
    }

    private boolean isAbsent(Component field) {
        return field.optional() && parser.currentToken() == JsonToken.VALUE_NULL;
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
