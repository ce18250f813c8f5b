package org.forces.model.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forces.model.schema.AliasType;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.schema.UnknownType;

/** The types that need no definition (RFC 5812, 4.5). */
public final class BuiltInTypes {
    private static final Pattern SIZED = Pattern.compile("(string|byte|octetstring) ?\\[ ?([0-9]{1,9}) ?]");
    private static final Map<String, DataType> PLAIN = new LinkedHashMap<>();

    static {
        for (IntKind kind : IntKind.values()) {
            PLAIN.put(kind.typeName(), IntType.of(kind));
        }
        for (DataType type : List.of(
                BoolType.BOOLEAN,
                StringType.STRING,
                new FloatType("float32", Float.BYTES),
                new FloatType("float64", Double.BYTES))) {
            PLAIN.put(type.name(), type);
        }
    }

    private BuiltInTypes() {}

    /** The names of those that take no size. */
    public static List<String> names() {
        return List.copyOf(PLAIN.keySet());
    }

    public static Optional<DataType> named(String name) {
        if (!name.endsWith("]")) {
            return Optional.ofNullable(PLAIN.get(name));
        }
        Matcher sized = SIZED.matcher(name);
        if (!sized.matches()) {
            return Optional.empty();
        }
        int size = Integer.parseInt(sized.group(2));
        return Optional.of(
                sized.group(1).equals("string")
                        ? new StringType(name, size)
                        : new BytesType(name, size, sized.group(1).equals("byte")));
    }

    /** The same type under another name. */
    static DataType renamed(DataType type, String name) {
        return switch (type) {
            case IntType integer -> new IntType(name, integer.kind(), integer.ranges(), integer.specials());
            case BoolType bool -> new BoolType(name, bool.specials());
            case FloatType real -> new FloatType(name, real.bytes(), real.ranges(), real.specials());
            case StringType string -> new StringType(name, string.maxBytes(), string.specials());
            case BytesType bytes -> new BytesType(name, bytes.length(), bytes.fixed(), bytes.specials());
            case StructType struct -> new StructType(name, struct.fields(), struct.prefixes());
            case UnionType union -> new UnionType(name, union.fields());
            case ArrayType array ->
                new ArrayType(
                        name, array.element(), array.fixed(), array.length(), array.keys(), array.elementDefault());
            case AliasType alias -> new AliasType(name, alias.target());
            case UnknownType _ -> type;
        };
    }
}
