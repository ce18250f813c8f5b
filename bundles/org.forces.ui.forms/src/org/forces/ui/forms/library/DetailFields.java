package org.forces.ui.forms.library;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.forces.model.library.AllowedRange;
import org.forces.model.library.ClassDefinition;
import org.forces.model.library.ComponentDefinition;
import org.forces.model.library.ConditionKind;
import org.forces.model.library.DataTypeDefinition;
import org.forces.model.library.EventDefinition;
import org.forces.model.library.FieldDefinition;
import org.forces.model.library.InputPort;
import org.forces.model.library.KeyDefinition;
import org.forces.model.library.LfbLibrary;
import org.forces.model.library.LibraryFactory;
import org.forces.model.library.Load;
import org.forces.model.library.Member;
import org.forces.model.library.MetadataChoice;
import org.forces.model.library.MetadataDefinition;
import org.forces.model.library.MetadataGroup;
import org.forces.model.library.MetadataRef;
import org.forces.model.library.Named;
import org.forces.model.library.OutputPort;
import org.forces.model.library.PortDefinition;
import org.forces.model.library.SpecialValue;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Library;
import org.forces.model.schema.Names;
import org.forces.ui.forms.FormDocument;

/** The fields of each kind of definition. */
final class DetailFields {
    private static final List<String> ACCESS =
            List.of("read-write", "read-only", "write-only", "read-reset", "trigger-only");

    private DetailFields() {}

    static void add(Bound form) {
        EObject object = form.object();
        if (object instanceof Named named) {
            form.fields()
                    .text(
                            "Name",
                            "",
                            () -> Outline.text(named.getName()),
                            name -> form.document().edit("Rename", () -> Renaming.rename(named, name.strip())));
            form.text("Synopsis", "synopsis", "one line, shown in the palette and in tooltips");
        }
        switch (object) {
            case LfbLibrary _ -> form.text("Name", "provides", "what other libraries load it by");
            case Load _ -> load(form);
            case ClassDefinition _ -> lfbClass(form);
            case PortDefinition port -> port(form, port);
            case Member member -> member(form, member);
            case MetadataDefinition _ -> form.text("Metadata ID", "id", "private IDs start at 2147483648");
            case DataTypeDefinition _ -> form.text("Default", "defaultValue", "zero");
            case EventDefinition event -> event(form, event);
            case SpecialValue _ -> form.text("Value", "value", "");
            case AllowedRange _ -> range(form);
            case KeyDefinition _ -> key(form);
            case MetadataRef ref -> metadataRef(form, ref);
            case MetadataGroup _ ->
                form.fields()
                        .note(
                                object instanceof MetadataChoice
                                        ? "A packet has one of the items below this one."
                                        : "A packet has all of the items below this one.");
            default -> {}
        }
        if (Additions.typeFeature(object) != null) {
            TypeFields.add(form, "Type", KnownNames.types(object));
        }
    }

    private static void load(Bound form) {
        form.suggesting(
                "Library",
                "library",
                Catalog.builtIn().libraries().stream()
                        .map(Library::name)
                        .distinct()
                        .toList());
        form.text("Location", "location", "not needed if it is built in or in this folder");
    }

    private static void lfbClass(Bound form) {
        form.text("Class ID", "id", "65536 or above, unless IANA has assigned one");
        form.text("Version", "version", "1.0");
        form.suggesting("Derived from", "derivedFrom", KnownNames.classes(form.object()));
        form.text("Its version", "derivedFromVersion", "the first");
        form.text("Events' base ID", "eventBaseId", "set with the first event");
    }

    private static void port(Bound form, PortDefinition port) {
        List<String> frames = port instanceof InputPort input ? input.getFrames() : ((OutputPort) port).getFrames();
        form.check("A group of ports, told apart by index", "group");
        form.list("Frames", "frames", "names, with commas between them");
        String prompt = "Choose a frame";
        form.fields()
                .choice(
                        "Add frame",
                        Stream.concat(Stream.of(prompt), KnownNames.frames(port).stream())
                                .toList(),
                        () -> prompt,
                        frame -> form.document().edit("Add Frame", () -> {
                            if (!frame.equals(prompt) && !frames.contains(frame)) {
                                frames.add(frame);
                            }
                        }));
    }

    private static void member(Bound form, Member member) {
        form.text("Component ID", "id", "");
        if (member instanceof ComponentDefinition) {
            form.choice("Access", "access", ACCESS);
            form.text("Default", "defaultValue", "its type's, else zero");
        } else if (member instanceof FieldDefinition) {
            form.choice(
                    "Access",
                    "access",
                    Stream.concat(Stream.of("as its parent"), ACCESS.stream()).toList());
        }
        form.check("Optional", "optional");
    }

    private static void event(Bound form, EventDefinition event) {
        FormDocument document = form.document();
        form.text("Event ID", "id", "");
        form.fields()
                .suggesting(
                        "Target",
                        ((ClassDefinition) event.eContainer())
                                .getComponents().stream()
                                        .map(each -> Outline.text(each.getName()))
                                        .toList(),
                        () -> EventPaths.text(event.getTarget()),
                        text -> document.edit("Change Target", () -> event.setTarget(EventPaths.parse(text))));
        List<String> conditions = ConditionKind.VALUES.stream()
                .map(kind -> Names.fold(kind.getName().replaceAll("(?=[A-Z])", " ")))
                .toList();
        form.fields()
                .choice(
                        "Condition",
                        conditions,
                        () -> event.getCondition() == null
                                ? ""
                                : conditions.get(event.getCondition().getKind().ordinal()),
                        text -> document.edit("Change Condition", () -> {
                            if (conditions.contains(text)) {
                                event.setCondition(
                                        event.getCondition() == null
                                                ? LibraryFactory.eINSTANCE.createEventCondition()
                                                : event.getCondition());
                                event.getCondition().setKind(ConditionKind.VALUES.get(conditions.indexOf(text)));
                            }
                        }));
        form.fields()
                .text(
                        "Reports",
                        "paths, with commas between them",
                        () -> event.getReports().stream().map(EventPaths::text).collect(Collectors.joining(", ")),
                        text -> document.edit("Change Reports", () -> {
                            event.getReports().clear();
                            Bound.split(text).forEach(path -> event.getReports().add(EventPaths.parse(path)));
                        }));
        form.fields()
                .note(
                        "In a path such as Rules[row].Hits, a name in brackets stands for any row, and a number for that row.");
    }

    private static void range(Bound form) {
        form.text("Lowest", "min", "");
        form.text("Highest", "max", "");
    }

    private static void key(Bound form) {
        form.text("Key ID", "id", "");
        form.list("Fields", "fields", "field names, or * for the whole row");
    }

    private static void metadataRef(Bound form, MetadataRef ref) {
        form.suggesting("Metadata", "name", KnownNames.metadata(ref));
        if (ref.eContainer() instanceof MetadataChoice) {
            return;
        }
        if (Stream.iterate(ref.eContainer(), Objects::nonNull, EObject::eContainer)
                .anyMatch(InputPort.class::isInstance)) {
            form.choice("Dependency", "dependency", List.of("required", "optional"));
            form.text("Default", "defaultValue", "assumed when optional metadata is missing");
        } else {
            form.choice("Availability", "availability", List.of("unconditional", "conditional"));
        }
    }
}
