package org.forces.model.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.forces.model.schema.Access;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.CompoundType;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.EventDef.Condition;
import org.forces.model.schema.EventPath;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnknownType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.Numbers;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlElement;

/** Reads the events of one class (RFC 5812, 4.7.6). An event that cannot be followed is left out, with a warning. */
final class EventReader {
    private final Findings findings;
    private final StructType components;

    EventReader(Findings findings, StructType components) {
        this.findings = findings;
        this.components = components;
    }

    List<EventDef> read(XmlElement lfbClass, List<EventDef> inherited) {
        Optional<XmlElement> wrapper = lfbClass.child("events");
        if (wrapper.isEmpty()) {
            return inherited;
        }
        int baseId = baseId(wrapper.get(), inherited);
        List<EventDef> events = new ArrayList<>(inherited);
        Map<Object, XmlElement> seen = new HashMap<>();
        for (EventDef event : inherited) {
            seen.put(Integer.toUnsignedLong(event.id()), lfbClass);
            seen.put(event.name(), lfbClass);
        }
        for (XmlElement element : lfbClass.children("events", "event")) {
            String name = findings.name(element);
            OptionalLong id = findings.id(element, "eventID");
            if (id.isPresent()
                    && findings.unique(seen, id.getAsLong(), element, "the event ID")
                    && findings.unique(seen, name, element, "the event name")) {
                try {
                    events.add(event(element, baseId, (int) id.getAsLong(), name));
                } catch (ValueException e) {
                    if (targetsUnknownType(element)) {
                        continue;
                    }
                    findings.warning(Findings.EVENT, element, "event " + name + " can never fire: " + e.getMessage());
                }
            }
        }
        warnOfWriteOnlyReports(wrapper.get(), events.subList(inherited.size(), events.size()));
        return events;
    }

    /** RFC 7729 has such events. They are kept, since a CE has no other way to learn those values. */
    private void warnOfWriteOnlyReports(XmlElement wrapper, List<EventDef> events) {
        for (EventDef event : events) {
            for (EventPath report : event.reports()) {
                ComponentPath path = ComponentPath.root(components);
                for (EventPath.Part part : report.parts()) {
                    path = path.child(part.id());
                }
                if (path.access() == Access.WRITE_ONLY) {
                    findings.warning(
                            Findings.EVENT,
                            wrapper,
                            report.parts().getFirst().name()
                                    + " is write-only, yet events report it, so a CE that subscribes reads it");
                }
            }
        }
    }

    /** The type's own fault has been reported; one about the event would only repeat it. */
    private boolean targetsUnknownType(XmlElement event) {
        return event.child("eventTarget")
                .flatMap(target -> components.field(target.childText("eventField")))
                .map(field -> field.type().actual() instanceof ArrayType array ? array.element() : field.type())
                .filter(type -> type.actual() instanceof UnknownType)
                .isPresent();
    }

    private int baseId(XmlElement events, List<EventDef> inherited) {
        // RFC 5812 forbids a derived class to give a baseID, but the schema of RFC 7408 demands one. Both pass.
        if (!inherited.isEmpty()) {
            int baseId = inherited.getFirst().baseId();
            if (events.find("baseID").isPresent()
                    && (int) findings.id(events, "baseID").orElse(baseId) != baseId) {
                findings.error(
                        Findings.EVENT,
                        events,
                        "the base class has its events at " + Integer.toUnsignedString(baseId)
                                + "; give the same baseID");
            }
            return baseId;
        }
        int baseId = (int) findings.id(events, "baseID").orElse(-1);
        components
                .field(baseId)
                .ifPresent(clash -> findings.error(
                        Findings.DUPLICATE,
                        events,
                        "the events' baseID is also the ID of " + clash.name() + "; change one"));
        return baseId;
    }

    private EventDef event(XmlElement element, int baseId, int id, String name) {
        Condition condition = Stream.of(Condition.values())
                .filter(each -> element.child(each.tag()).isPresent())
                .findFirst()
                .orElseThrow(() -> unusable("it has no condition"));
        EventPath target = path(element.child("eventTarget").orElse(element));
        List<EventPath> reports = element.children("eventReports", "eventReport").stream()
                .map(this::path)
                .toList();
        List<EventPath.Part> reported = reports.stream()
                .flatMap(report -> report.parts().stream())
                .filter(EventPath.Part::variable)
                .toList();
        if ((condition == Condition.CREATED || condition == Condition.DELETED)
                && !target.parts().getLast().subscript()) {
            if (!(target.type().actual() instanceof ArrayType array)) {
                throw unusable("only rows are created and deleted, but " + target.text() + " is not an array");
            }
            findings.warning(
                    Findings.EVENT,
                    element,
                    "the target of event " + name + " lacks its eventSubscript; any row of " + target.text()
                            + " is taken");
            EventPath.Part row = reported.isEmpty() ? new EventPath.Part("row", 0, true, true) : reported.getLast();
            target = new EventPath(
                    Stream.concat(target.parts().stream(), Stream.of(row)).toList(), array.element());
        }
        boolean compares = condition == Condition.GREATER_THAN || condition == Condition.LESS_THAN;
        if (compares
                && !(target.type().actual() instanceof IntType
                        || target.type().actual() instanceof FloatType
                        || target.type() instanceof UnknownType)) {
            throw unusable(target.text() + " is not a number");
        }
        for (EventPath.Part variable : reported) {
            if (!target.parts().contains(variable)) {
                throw unusable("a report uses the subscript " + variable.name() + ", which the target does not");
            }
        }
        return new EventDef(baseId, id, name, element.childText("synopsis"), target, condition, reports);
    }

    private EventPath path(XmlElement element) {
        List<EventPath.Part> parts = new ArrayList<>();
        ComponentPath path = ComponentPath.root(components);
        for (XmlElement step : element.children()) {
            String text = step.prose();
            if (step.tag().equals("eventSubscript")) {
                if (!(path.type().actual() instanceof ArrayType)) {
                    throw unusable("the subscript " + text + " does not follow an array");
                }
                OptionalLong index = Numbers.parse(text, IntKind.UINT32);
                path = path.child((int) index.orElse(0));
                parts.add(new EventPath.Part(text, path.ids().last(), true, index.isEmpty()));
            } else if (step.tag().equals("eventField")) {
                Optional<Component> field =
                        path.type().actual() instanceof CompoundType compound ? compound.field(text) : Optional.empty();
                String owner = parts.isEmpty() ? components.name() : path.text();
                path = path.child(field.orElseThrow(() -> unusable(owner + " has no component " + text))
                        .id());
                parts.add(new EventPath.Part(field.get().name(), field.get().id(), false, false));
            }
        }
        if (parts.isEmpty()) {
            throw unusable("its target or a report names no component");
        }
        return new EventPath(parts, path.type());
    }

    private static ValueException unusable(String why) {
        return new ValueException(ValueException.Reason.PATH, why);
    }
}
