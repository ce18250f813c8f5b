package org.forces.model.schema;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.source.Origin;

/**
 * An LFB class, with all that it inherits. Lookups by name ignore letter case. Two classes are equal when their ID,
 * name and version are, so a class is a cheap map key.
 *
 * @param library the {@code provides} name of its library
 * @param struct the components, then the capabilities, as one struct: the type at the empty path of an instance
 * @param capabilities those fields of {@code struct} that are capabilities; all are read-only
 */
public record LfbClass(
        int id,
        String name,
        String version,
        String synopsis,
        String description,
        String library,
        Optional<LfbClass> parent,
        List<Port> inputs,
        List<Port> outputs,
        StructType struct,
        List<Component> capabilities,
        List<EventDef> events,
        List<Relation> relations,
        Origin origin) {
    public LfbClass {
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        capabilities = List.copyOf(capabilities);
        events = List.copyOf(events);
        relations = List.copyOf(relations);
    }

    /** The components, without the capabilities. */
    public List<Component> components() {
        return struct.fields().subList(0, struct.fields().size() - capabilities.size());
    }

    /** Finds a component or a capability. */
    public Optional<Component> component(String componentName) {
        return struct.field(componentName);
    }

    /** Finds a component or a capability. */
    public Optional<Component> component(int componentId) {
        return struct.field(componentId);
    }

    public boolean isCapability(int componentId) {
        return struct.indexOf(componentId) >= struct.fields().size() - capabilities.size();
    }

    public Optional<Port> input(String portName) {
        return Names.find(inputs, Port::name, portName);
    }

    public Optional<Port> output(String portName) {
        return Names.find(outputs, Port::name, portName);
    }

    public Optional<EventDef> event(String eventName) {
        return Names.find(events, EventDef::name, eventName);
    }

    public Optional<EventDef> event(int eventId) {
        return events.stream().filter(event -> event.id() == eventId).findFirst();
    }

    /** The component ID under which the events stand, if there are any. */
    public OptionalInt eventBaseId() {
        return events.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(events.getFirst().baseId());
    }

    /** Whether this is the named class or derives from it. */
    public boolean isA(String className) {
        return name.equals(className) || parent.isPresent() && parent.get().isA(className);
    }

    /** Whether this is the class with that ID or derives from it. */
    public boolean isA(int classId) {
        return id == classId || parent.isPresent() && parent.get().isA(classId);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LfbClass that
                && id == that.id
                && version.equals(that.version)
                && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return 31 * id + version.hashCode();
    }

    @Override
    public String toString() {
        return name + " " + version;
    }
}
