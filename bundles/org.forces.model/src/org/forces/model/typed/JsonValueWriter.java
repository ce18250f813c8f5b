package org.forces.model.typed;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.UnionType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.BoolValue;
import org.forces.model.value.FloatValue;
import org.forces.model.value.IntValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;

/** Writes a value as JSON on one line, spaced as people would type it. */
final class JsonValueWriter {
    private final StringBuilder out = new StringBuilder();

    private final boolean nullForAbsent;

    private JsonValueWriter(boolean nullForAbsent) {
        this.nullForAbsent = nullForAbsent;
    }

    static String write(DataType type, Value value, boolean nullForAbsent) {
        JsonValueWriter writer = new JsonValueWriter(nullForAbsent);
        writer.value(type, value);
        return writer.out.toString();
    }

    private void value(DataType declared, Value value) {
        DataType type = declared.actual();
        switch (value) {
            case StructValue struct -> struct(struct);
            case UnionValue union -> {
                Component field = ((UnionType) type).field(union.fieldId()).orElseThrow();
                out.append('{');
                key(field.name(), true);
                value(field.type(), union.value());
                out.append('}');
            }
            case ArrayValue array -> array(((ArrayType) type).element(), array);
            case BoolValue _ -> out.append(value);
            case IntValue(long number)
            when !(type instanceof IntType integer && integer.special(number).isPresent()) ->
                out.append(ScalarText.format(type, value));
            case FloatValue(double number)
            when Double.isFinite(number) && ScalarText.nameOf(type, value).isEmpty() ->
                out.append(ScalarText.format(type, value));
            default -> string(ScalarText.format(type, value));
        }
    }

    private void struct(StructValue struct) {
        int start = out.append('{').length();
        List<Component> fields = struct.type().fields();
        for (int i = 0; i < fields.size(); i++) {
            Value value = struct.at(i);
            if (value != null) {
                key(fields.get(i).name(), out.length() == start);
                value(fields.get(i).type(), value);
            } else if (nullForAbsent) {
                key(fields.get(i).name(), out.length() == start);
                out.append("null");
            }
        }
        out.append('}');
    }

    private void array(DataType element, ArrayValue array) {
        boolean dense = array.isDense();
        int start = out.append(dense ? '[' : '{').length();
        array.forEach((index, row) -> {
            if (!dense) {
                key(Integer.toUnsignedString(index), out.length() == start);
            } else if (index > 0) {
                out.append(", ");
            }
            value(element, row);
        });
        out.append(dense ? ']' : '}');
    }

    private void key(String name, boolean first) {
        out.append(first ? "" : ", ");
        string(name);
        out.append(": ");
    }

    private void string(String text) {
        out.append('"');
        JsonStringEncoder.getInstance().quoteAsString(text, out);
        out.append('"');
    }
}
