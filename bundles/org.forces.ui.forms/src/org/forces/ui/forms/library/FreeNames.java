package org.forces.ui.forms.library;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forces.model.library.CapabilityDefinition;
import org.forces.model.library.ClassDefinition;
import org.forces.model.library.CompoundDeclaration;
import org.forces.model.library.EventDefinition;
import org.forces.model.library.KeyDefinition;
import org.forces.model.library.Member;
import org.forces.model.library.MetadataDefinition;
import org.forces.model.library.Named;
import org.forces.model.library.SpecialValue;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.Numbers;

/** Gives a new definition a name and an ID that nothing near it has. */
final class FreeNames {
    /** In the first-come range of class IDs, clear of those that the Studio's own classes take. */
    private static final long FIRST_CLASS_ID = 70_000;
    /** In the private range of metadata IDs, likewise. */
    private static final long FIRST_METADATA_ID = 0x8001_0000L;

    private static final long FIRST_CAPABILITY_ID = 30;
    private static final long FIRST_EVENT_BASE_ID = 60;

    private FreeNames() {}

    /** The object must be in its library already. */
    static void give(EObject object, String stem) {
        EObject owner = object.eContainer();
        List<EObject> others = withDescendants(owner).stream()
                .flatMap(each -> each.eContents().stream())
                .filter(other -> other != object)
                .toList();
        if (object instanceof Named named) {
            Set<String> taken = others.stream()
                    .map(other -> other instanceof Named each ? Outline.text(each.getName()) : "")
                    .collect(Collectors.toCollection(HashSet::new));
            KnownNames.inheritedFields(owner).forEach(field -> taken.add(field.name()));
            if (owner instanceof ClassDefinition lfbClass) {
                KnownNames.parentOf(lfbClass)
                        .ifPresent(parent -> parent.events().forEach(event -> taken.add(event.name())));
            }
            named.setName(IntStream.iterate(1, n -> n + 1)
                    .mapToObj(n -> n == 1 ? stem : stem + n)
                    .filter(name -> !taken.contains(name))
                    .findFirst()
                    .orElseThrow());
        }
        switch (object) {
            case ClassDefinition each ->
                each.setId(free(FIRST_CLASS_ID, ids(others, ClassDefinition.class, ClassDefinition::getId)));
            case MetadataDefinition each ->
                each.setId(free(FIRST_METADATA_ID, ids(others, MetadataDefinition.class, MetadataDefinition::getId)));
            case Member each ->
                each.setId(free(
                        each instanceof CapabilityDefinition ? FIRST_CAPABILITY_ID : 1, componentIds(owner, others)));
            case EventDefinition each -> event(each, others);
            case SpecialValue each -> each.setValue(free(0, ids(others, SpecialValue.class, SpecialValue::getValue)));
            case KeyDefinition each -> each.setId(free(1, ids(others, KeyDefinition.class, KeyDefinition::getId)));
            default -> {}
        }
    }

    /** A class or struct, and those in its library that derive from it: they will all have the new definition. */
    private static List<EObject> withDescendants(EObject owner) {
        List<EObject> family = new ArrayList<>(List.of(owner));
        for (int i = 0;
                i < family.size() && (owner instanceof ClassDefinition || owner instanceof CompoundDeclaration);
                i++) {
            String name = Outline.shown(family.get(i)) instanceof Named named ? Outline.text(named.getName()) : "";
            EcoreUtil.getRootContainer(owner).eAllContents().forEachRemaining(each -> {
                if (each.eClass() == owner.eClass()
                        && name.equals(each.eGet(each.eClass().getEStructuralFeature("derivedFrom")))
                        && !family.contains(each)) {
                    family.add(each);
                }
            });
        }
        return family;
    }

    private static void event(EventDefinition event, List<EObject> others) {
        ClassDefinition owner = (ClassDefinition) event.eContainer();
        List<EventDef> inherited =
                KnownNames.parentOf(owner).map(LfbClass::events).orElse(List.of());
        Set<Long> taken = ids(others, EventDefinition.class, EventDefinition::getId);
        inherited.forEach(each -> taken.add(Integer.toUnsignedLong(each.id())));
        event.setId(free(1, taken));
        if (owner.getEventBaseId() == null) {
            owner.setEventBaseId(
                    inherited.isEmpty()
                            ? free(FIRST_EVENT_BASE_ID, componentIds(owner, others))
                            : Integer.toUnsignedString(inherited.getFirst().baseId()));
        }
    }

    private static Set<Long> componentIds(EObject owner, List<EObject> others) {
        Set<Long> taken = ids(others, Member.class, Member::getId);
        taken.addAll(ids(List.of(owner), ClassDefinition.class, ClassDefinition::getEventBaseId));
        KnownNames.inheritedFields(owner).forEach(field -> taken.add(Integer.toUnsignedLong(field.id())));
        return taken;
    }

    private static <T> Set<Long> ids(List<EObject> objects, Class<T> kind, Function<T, String> id) {
        Set<Long> ids = new HashSet<>();
        objects.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .forEach(each -> Numbers.parse(Outline.text(id.apply(each)), IntKind.INT64)
                        .ifPresent(ids::add));
        return ids;
    }

    private static String free(long first, Set<Long> taken) {
        long id = first;
        while (taken.contains(id)) {
            id++;
        }
        return Long.toString(id);
    }
}
