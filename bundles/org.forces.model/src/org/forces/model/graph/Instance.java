package org.forces.model.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.Component;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.StructType;
import org.forces.model.source.Origin;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/**
 * An LFB in a graph.
 *
 * @param className the class's proper name, or what was written if it is unknown
 * @param classId the class's ID; 0 if the class is unknown and was given by name
 * @param assignments what was set, in order, bad ones included
 * @param values the components that were set, each whole: good assignments applied over the component's default.
 *     Other components are absent
 */
public record Instance(
        String name,
        String className,
        int classId,
        Optional<LfbClass> lfbClass,
        int instanceId,
        List<Assignment> assignments,
        StructValue values,
        Origin origin) {
    private static final StructValue NO_VALUES = StructValue.empty(new StructType("unknown", List.of()));

    public Instance {
        assignments = List.copyOf(assignments);
    }

    /** An instance with nothing set. */
    public static Instance of(String name, LfbClass lfbClass, int instanceId) {
        return of(name, lfbClass, instanceId, StructValue.empty(lfbClass.struct()));
    }

    /** An instance from protocol state: one assignment for each writable component that {@code values} has. */
    public static Instance of(String name, LfbClass lfbClass, int instanceId, StructValue values) {
        List<Assignment> assignments = new ArrayList<>();
        for (Component component : lfbClass.components()) {
            if (component.access().writable()) {
                values.find(component.id())
                        .ifPresent(value -> assignments.add(
                                Assignment.of(ComponentPath.root(lfbClass).child(component.id()), value, Origin.NONE)));
            }
        }
        return new Instance(
                name,
                lfbClass.name(),
                lfbClass.id(),
                Optional.of(lfbClass),
                instanceId,
                assignments,
                values,
                Origin.NONE);
    }

    /** An instance of a class that no library defines. */
    public static Instance unknown(String name, String className, int classId, int instanceId, Origin origin) {
        return new Instance(name, className, classId, Optional.empty(), instanceId, List.of(), NO_VALUES, origin);
    }

    /** A copy with one more value set, both in the text notation; throws {@link ValueException} for a bad one. */
    public Instance with(String path, String value) {
        ComponentPath resolved = ComponentPath.parse(lfbClass.orElseThrow(), path);
        return with(resolved, Notation.parse(resolved.type(), value));
    }

    /** A copy with one more value set. */
    public Instance with(ComponentPath path, Value value) {
        List<Assignment> more = new ArrayList<>(assignments);
        more.add(Assignment.of(path, value, origin));
        return new Instance(
                name,
                className,
                classId,
                lfbClass,
                instanceId,
                more,
                Values.with(values.type(), values, path.ids(), value).asStruct(),
                origin);
    }

    /** A component's value as set, else its default; empty if the class has no such component. */
    public Optional<Value> value(String componentName) {
        return values.type().field(componentName).map(this::value);
    }

    /** A component's value as set, else its default. */
    public Value value(Component component) {
        return values.find(component.id()).orElseGet(() -> Values.defaultOf(component));
    }

    /** A component's value in the text notation, such as "Flood". */
    public Optional<String> text(String componentName) {
        return values.type().field(componentName).map(component -> Notation.format(component.type(), value(component)));
    }

    /** Where a component was last set, else where the LFB stands. */
    public Origin originOf(String componentName) {
        Optional<IdPath> wanted = values.type().field(componentName).map(component -> IdPath.of(component.id()));
        return assignments.reversed().stream()
                .filter(each -> wanted.isPresent()
                        && each.path()
                                .filter(path -> path.ids().startsWith(wanted.get()))
                                .isPresent())
                .map(Assignment::origin)
                .findFirst()
                .orElse(origin);
    }

    /** For each row of an array component, by its index: where it was last written, in the design or a table's file. */
    public IntFunction<Origin> rowOrigins(String componentName) {
        int id = values.type().field(componentName).map(Component::id).orElse(-1);
        Map<Integer, Integer> lastOfRow = new HashMap<>();
        List<Integer> wholeTables = new ArrayList<>();
        for (int i = 0; i < assignments.size(); i++) {
            Assignment each = assignments.get(i);
            IdPath path = each.path().map(ComponentPath::ids).orElse(IdPath.EMPTY);
            if (each.value().isPresent() && !path.isEmpty() && path.get(0) == id) {
                if (path.size() == 1) {
                    wholeTables.addFirst(i);
                } else {
                    lastOfRow.put(path.get(1), i);
                }
            }
        }
        Origin otherwise = originOf(componentName);
        return index -> {
            int single = lastOfRow.getOrDefault(index, -1);
            return wholeTables.stream()
                    .takeWhile(whole -> whole > single)
                    .flatMap(whole -> assignments.get(whole).rows().of(index).stream())
                    .findFirst()
                    .orElse(single < 0 ? otherwise : assignments.get(single).origin());
        };
    }

    /** Whether the class is known, and is or derives from the named one. */
    public boolean isA(String otherClassName) {
        return lfbClass.isPresent() && lfbClass.get().isA(otherClassName);
    }

    /** By name and IDs only: hashing a table of a million rows would make an instance a poor map key. */
    @Override
    public int hashCode() {
        return 31 * name.hashCode() + instanceId;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Instance that
                        && name.equals(that.name)
                        && className.equals(that.className)
                        && instanceId == that.instanceId
                        && origin.equals(that.origin)
                        && values.equals(that.values);
    }

    @Override
    public String toString() {
        return name;
    }
}
