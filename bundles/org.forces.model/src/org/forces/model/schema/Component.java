package org.forces.model.schema;

import java.util.List;

/**
 * A component or capability of a class, or a field of a struct or union.
 *
 * @param accessModes the modes that an FE may choose from. Empty for a field that has its parent's (RFC 7408, 2.3)
 * @param defaultText the default, its own or its type's, in the value notation; empty for zero
 */
public record Component(
        int id,
        String name,
        String synopsis,
        String description,
        DataType type,
        List<Access> accessModes,
        boolean optional,
        String defaultText) {
    public Component {
        accessModes = List.copyOf(accessModes);
    }

    /** A plain field, for types that are made in code. */
    public static Component field(int id, String name, DataType type) {
        return new Component(id, name, "", "", type, List.of(), false, "");
    }

    /** The most permissive of the modes; read-write if none is given. */
    public Access access() {
        return accessModes.isEmpty() || accessModes.contains(Access.READ_WRITE)
                ? Access.READ_WRITE
                : accessModes.getFirst();
    }

    /**
     * Access does not always tell a statistic: RFC 6956 makes the validators' read-write. All of its statistics, and
     * RFC 8013's, are named alike.
     */
    public boolean isNamedAsStatistic() {
        return name.endsWith("Stats");
    }
}
