package org.forces.ui.forms.library;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.library.AllowedRange;
import org.forces.model.library.ArrayDeclaration;
import org.forces.model.library.AtomicDeclaration;
import org.forces.model.library.ClassDefinition;
import org.forces.model.library.CompoundDeclaration;
import org.forces.model.library.DataTypeDefinition;
import org.forces.model.library.EventDefinition;
import org.forces.model.library.InputPort;
import org.forces.model.library.KeyDefinition;
import org.forces.model.library.LfbLibrary;
import org.forces.model.library.LibraryFactory;
import org.forces.model.library.Load;
import org.forces.model.library.Member;
import org.forces.model.library.MetadataChoice;
import org.forces.model.library.MetadataDefinition;
import org.forces.model.library.MetadataGroup;
import org.forces.model.library.MetadataItem;
import org.forces.model.library.MetadataRef;
import org.forces.model.library.Named;
import org.forces.model.library.OutputPort;
import org.forces.model.library.TypeRef;
import org.forces.ui.forms.FormDocument;

/** What can be added to each object. A new definition is complete, so that adding one makes no error. */
final class Additions {
    private static final LibraryFactory MAKE = LibraryFactory.eINSTANCE;

    private Additions() {}

    /** {@code add} makes the object and puts it in the model. */
    record Addition(String label, Supplier<EObject> add) {
        EObject apply(FormDocument document) {
            List<EObject> added = new ArrayList<>();
            document.edit("Add " + label, () -> added.add(add.get()));
            return added.getFirst();
        }
    }

    static List<Addition> to(@Nullable EObject parent) {
        return switch (parent) {
            case LfbLibrary library ->
                List.of(
                        of("Class", library.getClasses(), Additions::lfbClass),
                        of("Data Type", library.getDataTypes(), () -> typed(MAKE.createDataTypeDefinition())),
                        of("Metadata", library.getMetadata(), () -> typed(MAKE.createMetadataDefinition())),
                        of("Frame", library.getFrames(), MAKE::createFrameDefinition),
                        of("Load", library.getLoads(), Additions::load));
            case ClassDefinition each ->
                List.of(
                        of("Input", each.getInputs(), () -> input("In")),
                        of("Output", each.getOutputs(), () -> output("Out")),
                        of("Component", each.getComponents(), () -> typed(MAKE.createComponentDefinition())),
                        of("Capability", each.getCapabilities(), () -> typed(MAKE.createCapabilityDefinition())),
                        of("Event", each.getEvents(), () -> event(each)));
            case InputPort port -> metadata(port.getMetadata(), false);
            case OutputPort port -> metadata(port.getMetadata(), false);
            case MetadataGroup group -> metadata(group.getItems(), group instanceof MetadataChoice);
            case Member member -> to(member.getType());
            case DataTypeDefinition type -> to(type.getType());
            case MetadataDefinition metadata -> to(metadata.getType());
            case CompoundDeclaration compound ->
                List.of(of("Field", compound.getFields(), () -> typed(MAKE.createFieldDefinition())));
            case AtomicDeclaration atomic ->
                List.of(
                        of("Special Value", atomic.getSpecialValues(), MAKE::createSpecialValue),
                        of("Range", atomic.getRanges(), Additions::range));
            case ArrayDeclaration array ->
                Stream.concat(
                                to(array.getType()).stream(),
                                Stream.of(of("Content Key", array.getKeys(), () -> key(array))))
                        .toList();
            case null, default -> List.of();
        };
    }

    static TypeRef typeRef(String name) {
        TypeRef ref = MAKE.createTypeRef();
        ref.setTypeName(name);
        return ref;
    }

    static EStructuralFeature typeFeature(EObject owner) {
        return owner.eClass().getEStructuralFeature("type");
    }

    private static <T extends EObject> Addition of(String label, List<T> list, Supplier<T> make) {
        return new Addition(label, () -> {
            T object = make.get();
            list.add(object);
            FreeNames.give(
                    object,
                    object instanceof Named named && named.getName() != null
                            ? named.getName()
                            : "New" + label.replace(" ", ""));
            return object;
        });
    }

    private static List<Addition> metadata(List<MetadataItem> items, boolean inChoice) {
        Addition ref = of("Metadata", items, () -> ref("PHYPortID"));
        return List.of(ref, of(inChoice ? "All Of" : "One Of", items, () -> {
            MetadataGroup group = inChoice ? MAKE.createMetadataSet() : MAKE.createMetadataChoice();
            // The schema wants two or more.
            group.getItems().addAll(List.of(ref("PHYPortID"), ref("LogicalPortID")));
            return group;
        }));
    }

    private static MetadataItem ref(String name) {
        MetadataRef ref = MAKE.createMetadataRef();
        ref.setName(name);
        return ref;
    }

    private static <T extends EObject> T typed(T owner) {
        owner.eSet(typeFeature(owner), typeRef("uint32"));
        return owner;
    }

    private static ClassDefinition lfbClass() {
        ClassDefinition definition = MAKE.createClassDefinition();
        definition.setVersion("1.0");
        definition.getInputs().add(input("PktsIn"));
        definition.getOutputs().add(output("PktsOut"));
        return definition;
    }

    private static InputPort input(String name) {
        InputPort port = MAKE.createInputPort();
        port.setName(name);
        port.getFrames().add("Arbitrary");
        return port;
    }

    private static OutputPort output(String name) {
        OutputPort port = MAKE.createOutputPort();
        port.setName(name);
        port.getFrames().add("Arbitrary");
        return port;
    }

    private static EventDefinition event(ClassDefinition owner) {
        EventDefinition event = MAKE.createEventDefinition();
        String target = owner.getComponents().isEmpty()
                ? ""
                : Outline.text(owner.getComponents().getFirst().getName());
        event.setTarget(EventPaths.parse(target));
        event.setCondition(MAKE.createEventCondition());
        event.getReports().add(EventPaths.parse(target));
        return event;
    }

    private static Load load() {
        Load load = MAKE.createLoad();
        load.setLibrary("BaseLFBLibrary");
        return load;
    }

    private static AllowedRange range() {
        AllowedRange range = MAKE.createAllowedRange();
        range.setMin("0");
        range.setMax("100");
        return range;
    }

    private static KeyDefinition key(ArrayDeclaration array) {
        KeyDefinition key = MAKE.createKeyDefinition();
        key.getFields()
                .add(
                        array.getType() instanceof CompoundDeclaration row
                                        && !row.getFields().isEmpty()
                                ? Outline.text(row.getFields().getFirst().getName())
                                : "*");
        return key;
    }
}
