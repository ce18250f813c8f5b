package org.forces.model.typed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.AliasType;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.Component;
import org.forces.model.schema.CompoundType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.schema.UnknownType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.BoolValue;
import org.forces.model.value.FloatValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;

/** Defaults, checks, and reading and changing at a path. Methods throw {@link ValueException} for what does not fit. */
public final class Values {
    private Values() {}

    /** The library's default for a component, else zero. */
    public static Value defaultOf(Component component) {
        return defaultOf(component.type(), component.defaultText());
    }

    /** The value of a field that a struct's text or a table leaves out: its default, which must be allowed. */
    public static Value omitted(Component field) {
        Value value = defaultOf(field);
        DataType type = field.type().actual();
        if (!ValueCheck.allows(type, value)) {
            throw new ValueException(
                    ValueException.Reason.REQUIRED,
                    field.name() + " is missing; allowed: " + ValueCheck.allowedText(type));
        }
        return value;
    }

    /** Checks only that no two rows have the same content key. */
    public static void checkKeys(ArrayType type, ArrayValue table) {
        ValueCheck.checkKeys(type, table);
    }

    /** Checks a table's length and content keys, for rows that have each been checked already. */
    public static void checkRows(ArrayType type, ArrayValue table) {
        ValueCheck.checkKeys(type, ValueCheck.checkLength(type, table));
    }

    /** The default of a new row. */
    public static Value defaultRow(ArrayType type) {
        return defaultOf(type.element(), type.elementDefault());
    }

    /** Every component and capability of a class at its default. */
    public static StructValue defaultOf(LfbClass lfbClass) {
        return defaultOf(lfbClass.struct()).asStruct();
    }

    /** Zero, empty or false; for a struct, each field's default, optional fields included. */
    public static Value defaultOf(DataType type) {
        return switch (type) {
            case IntType _ -> Value.of(0);
            case BoolType _ -> BoolValue.FALSE;
            case FloatType _ -> new FloatValue(0);
            case StringType _ -> Value.of("");
            case BytesType bytes -> Value.of(new byte[bytes.fixed() ? bytes.length() : 0]);
            case UnknownType _ -> Value.of(new byte[0]);
            case AliasType alias -> defaultOf(alias.target());
            case StructType struct ->
                StructValue.of(
                        struct, struct.fields().stream().map(Values::defaultOf).toArray(Value[]::new));
            case UnionType union ->
                new UnionValue(
                        union.fields().getFirst().id(), defaultOf(union.fields().getFirst()));
            case ArrayType array ->
                array.fixed()
                        ? ArrayValue.of(Collections.nCopies(array.length(), defaultRow(array)))
                        : ArrayValue.EMPTY;
        };
    }

    private static Value defaultOf(DataType type, String text) {
        return text.isEmpty() ? defaultOf(type) : Notation.parse(type, text);
    }

    /** Checks kind, range, length, required fields and content keys, all the way down. */
    public static void check(DataType type, Value value) {
        ValueCheck.check(type, value);
    }

    /** The type at a path. Unlike {@link ComponentPath} it makes no garbage, for use on every row. */
    public static DataType typeAt(DataType root, IdPath path) {
        DataType type = root;
        for (int i = 0; i < path.size(); i++) {
            type = partType(type, path.get(i));
        }
        return type;
    }

    /** The value at a path; empty if a row or field on the way is not there. */
    public static Optional<Value> get(Value root, IdPath path) {
        Optional<Value> value = Optional.of(root);
        for (int i = 0; i < path.size() && value.isPresent(); i++) {
            value = part(value.get(), path.get(i));
        }
        return value;
    }

    /**
     * A copy of {@code root} with {@code value} at the path. Rows and fields that are missing on the way start from
     * their defaults. A table's length is enforced; the value itself is for the caller to {@link #check}.
     */
    public static Value with(DataType rootType, Value root, IdPath path, Value value) {
        return change(rootType, root, path, 0, value);
    }

    /** A copy of {@code root} without the row or optional field at the path, which must be there. */
    public static Value without(DataType rootType, Value root, IdPath path) {
        typeAt(rootType, path);
        if (path.isEmpty() || get(root, path).isEmpty()) {
            throw new ValueException(ValueException.Reason.NOT_FOUND, "there is nothing to remove at " + path);
        }
        return change(rootType, root, path, 0, null);
    }

    /** The values of a row's key fields, in the key's order. */
    public static List<Value> keyOf(ArrayType.ContentKey key, Value row) {
        List<Value> parts = new ArrayList<>(key.fields().size());
        for (List<Integer> field : key.fields()) {
            Optional<Value> value = Optional.of(row);
            for (int id : field) {
                value = value.flatMap(each -> part(each, id));
            }
            value.ifPresent(parts::add);
        }
        return parts;
    }

    private static Value change(DataType type, Value current, IdPath path, int depth, @Nullable Value value) {
        if (depth == path.size()) {
            return Objects.requireNonNull(value);
        }
        int id = path.get(depth);
        DataType partType = partType(type, id);
        Value part = value;
        if (depth + 1 < path.size()) {
            Value old = part(current, id)
                    .orElseGet(() -> type.actual() instanceof CompoundType compound
                            ? defaultOf(compound.field(id).orElseThrow())
                            : defaultOf(partType));
            part = change(partType, old, path, depth + 1, value);
        }
        if (part == null) {
            return remove(type.actual(), current, id);
        }
        return switch (type.actual()) {
            case ArrayType array ->
                ValueCheck.checkLength(array, current.asArray().with(id, part));
            case UnionType _ -> new UnionValue(id, part);
            default -> current.asStruct().with(id, part);
        };
    }

    private static Value remove(DataType type, Value current, int id) {
        if (type instanceof ArrayType array && !array.fixed()) {
            return current.asArray().without(id);
        }
        if (type instanceof StructType struct && struct.field(id).orElseThrow().optional()) {
            return current.asStruct().without(id);
        }
        throw new ValueException(
                ValueException.Reason.REQUIRED,
                "only an optional field or a row of a variable-size array can be removed");
    }

    private static DataType partType(DataType type, int id) {
        if (type.actual() instanceof ArrayType array && !array.fixed()) {
            return array.element();
        }
        if (type.actual() instanceof CompoundType compound && compound.indexOf(id) >= 0) {
            return compound.fields().get(compound.indexOf(id)).type();
        }
        return ComponentPath.root(type).child(id).type();
    }

    private static Optional<Value> part(Value value, int id) {
        return switch (value) {
            case StructValue struct -> struct.find(id);
            case ArrayValue array -> array.find(id);
            case UnionValue union when union.fieldId() == id -> Optional.of(union.value());
            default -> Optional.empty();
        };
    }
}
