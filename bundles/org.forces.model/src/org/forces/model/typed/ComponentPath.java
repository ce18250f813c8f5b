package org.forces.model.typed;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.forces.model.schema.Access;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.CompoundType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.LfbClass;
import org.forces.model.value.ValueException;

/**
 * A path that has been resolved against a class. Methods throw {@link ValueException} for one that the class lacks.
 *
 * @param text the path by name in its proper spelling, such as {@code IPv4PrefixTable[0].Prefixlen}
 * @param type the type of what it leads to
 * @param access that of the innermost component or field that states one
 */
public record ComponentPath(IdPath ids, String text, DataType type, Access access) {
    private static final Pattern STEP = Pattern.compile("\\G\\s*+(?:\\[([^\\[\\]]*+)]|(?:^|\\.)([^.\\[\\]]++))\\s*+");

    /** The empty path, which leads to the whole instance. */
    public static ComponentPath root(LfbClass lfbClass) {
        return root(lfbClass.struct());
    }

    /** The empty path into a value of any type. */
    public static ComponentPath root(DataType type) {
        return new ComponentPath(IdPath.EMPTY, "", type, Access.READ_WRITE);
    }

    /** Reads names or IDs joined by dots, with row indexes in brackets or after a dot. Letter case does not matter. */
    public static ComponentPath parse(LfbClass lfbClass, String text) {
        return root(lfbClass).resolve(text);
    }

    public static ComponentPath of(LfbClass lfbClass, IdPath ids) {
        ComponentPath path = root(lfbClass);
        for (int i = 0; i < ids.size(); i++) {
            path = path.child(ids.get(i));
        }
        return path;
    }

    /** Follows a path in text from here. */
    public ComponentPath resolve(String relative) {
        String rest = relative.strip();
        Matcher step = STEP.matcher(rest);
        ComponentPath path = this;
        int end = 0;
        while (step.find()) {
            if (step.group(1) != null && !(path.type.actual() instanceof ArrayType)) {
                throw new ValueException(ValueException.Reason.PATH, path.label() + " is not an array");
            }
            path = path.child((step.group(1) != null ? step.group(1) : step.group(2)).strip());
            end = step.end();
        }
        if (end == 0 || end < rest.length()) {
            throw new ValueException(
                    ValueException.Reason.PATH, ValueException.quote(rest) + " is not a path like Table[0].Field");
        }
        return path;
    }

    /** The path of a field or row of this one. */
    public ComponentPath child(int id) {
        if (type.actual() instanceof ArrayType array) {
            if (array.fixed() && Integer.compareUnsigned(id, array.length()) >= 0) {
                throw new ValueException(
                        ValueException.Reason.RANGE, label() + " has rows 0 to " + (array.length() - 1) + " only");
            }
            return new ComponentPath(
                    ids.append(id), text + "[" + Integer.toUnsignedString(id) + "]", array.element(), access);
        }
        Optional<Component> found =
                type.actual() instanceof CompoundType compound ? compound.field(id) : Optional.empty();
        Component field = found.orElseThrow(() -> lacks(Integer.toUnsignedString(id)));
        return new ComponentPath(
                ids.append(id),
                text.isEmpty() ? field.name() : text + "." + field.name(),
                field.type(),
                field.accessModes().isEmpty() ? access : field.access());
    }

    private ComponentPath child(String step) {
        Optional<Component> field =
                type.actual() instanceof CompoundType compound ? compound.field(step) : Optional.empty();
        if (field.isPresent()) {
            return child(field.get().id());
        }
        OptionalLong number = Numbers.parse(step, IntKind.UINT32);
        if (number.isEmpty()) {
            throw lacks(ValueException.quote(step));
        }
        return child((int) number.getAsLong());
    }

    private ValueException lacks(String step) {
        String message = switch (type.actual()) {
            case CompoundType compound ->
                " has no " + (ids.isEmpty() ? "component " : "field ") + step
                        + compound.fields().stream()
                                .map(Component::name)
                                .collect(Collectors.joining(
                                        ", ", compound.fields().isEmpty() ? "" : "; it has ", ""));
            case ArrayType _ -> " is an array: it takes a row index from 0 to 4294967295, not " + step;
            default -> " is a " + type.name() + " and has no part " + step;
        };
        return new ValueException(ValueException.Reason.PATH, label() + message);
    }

    private String label() {
        return text.isEmpty() ? type.name() : text;
    }

    @Override
    public String toString() {
        return text;
    }
}
