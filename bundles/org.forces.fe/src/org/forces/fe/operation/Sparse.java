package org.forces.fe.operation;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.StructType;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;

/** What a SPARSEDATA does to a value: it changes the fields that it has, and adds or replaces the rows that it has. */
final class Sparse {
    private Sparse() {}

    /** Checks only what is given, so that loading a table piece by piece takes linear time. */
    static Value apply(DataType type, Optional<Value> old, Value given) {
        return switch (type.actual()) {
            case StructType struct -> fields(struct, old.map(Value::asStruct), given.asStruct());
            case ArrayType array ->
                rows(array, old.orElseGet(() -> Values.defaultOf(array)).asArray(), given.asArray());
            default -> {
                Values.check(type, given);
                yield given;
            }
        };
    }

    private static Value fields(StructType type, Optional<StructValue> old, StructValue given) {
        @Nullable Value[] fields = new Value[type.fields().size()];
        for (int i = 0; i < fields.length; i++) {
            Component field = type.fields().get(i);
            Optional<Value> before = old.flatMap(struct -> struct.find(field.id()));
            Value value = given.at(i);
            if (value != null) {
                fields[i] = apply(field.type(), before, value);
            } else {
                fields[i] = field.optional() ? before.orElse(null) : before.orElseGet(() -> Values.defaultOf(field));
            }
        }
        return StructValue.of(type, fields);
    }

    private static Value rows(ArrayType type, ArrayValue old, ArrayValue given) {
        ArrayValue.Builder rows = ArrayValue.builder();
        for (ArrayValue.Row row : given.rows()) {
            Value value = row.value();
            if (!(value instanceof StructValue struct && checkIfPlain(struct))) {
                // A row is replaced, unless it lacks required fields: then it can only mean a change of the others.
                boolean partial = value instanceof StructValue fields && lacksRequiredField(fields);
                value = apply(type.element(), partial ? old.find(row.index()) : Optional.empty(), value);
            }
            rows.put(row.index(), value);
        }
        return fitting(type, old.withAll(rows.build()));
    }

    /** The table, if it is not too long for its type. */
    static ArrayValue fitting(ArrayType type, ArrayValue table) {
        if (table.size() > type.length() || type.fixed() && table.nextIndex() > type.length()) {
            throw new ValueException(
                    ValueException.Reason.TOO_LONG, "the table holds at most " + type.length() + " rows");
        }
        return table;
    }

    /** Whether a row has every field and nothing nested, as a route has. Such a row is checked here, and not copied. */
    private static boolean checkIfPlain(StructValue row) {
        List<Component> fields = row.type().fields();
        for (int i = 0; i < fields.size(); i++) {
            Value field = row.at(i);
            if (field == null || !fields.get(i).type().isScalar()) {
                return false;
            }
            Values.check(fields.get(i).type(), field);
        }
        return true;
    }

    private static boolean lacksRequiredField(StructValue struct) {
        for (int i = 0; i < struct.type().fields().size(); i++) {
            if (struct.at(i) == null && !struct.type().fields().get(i).optional()) {
                return true;
            }
        }
        return false;
    }
}
