package org.forces.ui.forms.library;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.forces.model.library.ClassDefinition;
import org.forces.model.library.DataTypeDefinition;
import org.forces.model.library.FieldDefinition;
import org.forces.model.library.FrameDefinition;
import org.forces.model.library.KeyDefinition;
import org.forces.model.library.Member;
import org.forces.model.library.MetadataDefinition;
import org.forces.model.library.MetadataRef;
import org.forces.model.library.Named;
import org.forces.model.library.PathPart;

/** Renames a definition together with the references to it in its library. */
final class Renaming {
    private Renaming() {}

    static void rename(Named definition, String name) {
        String old = definition.getName();
        definition.setName(name);
        // With a namesake, or no name, there is no telling which references are this definition's.
        boolean shared = definition.eContainer().eContents().stream()
                .anyMatch(other -> other != definition
                        && other.eClass() == definition.eClass()
                        && Objects.equals(((Named) other).getName(), old));
        if (old == null || old.isEmpty() || name.isEmpty() || shared) {
            return;
        }
        EObject scope = definition instanceof Member ? Outline.shown(definition.eContainer()) : definition.eContainer();
        scope.eAllContents().forEachRemaining(user -> {
            for (EAttribute attribute : user.eClass().getEAllAttributes()) {
                if (refersTo(definition, user, attribute) && user.eGet(attribute) instanceof List<?> names) {
                    if (names.contains(old)) {
                        user.eSet(
                                attribute,
                                names.stream()
                                        .map(each -> each.equals(old) ? name : each)
                                        .toList());
                    }
                } else if (refersTo(definition, user, attribute) && old.equals(user.eGet(attribute))) {
                    user.eSet(attribute, name);
                }
            }
        });
    }

    private static boolean refersTo(Named definition, EObject user, EAttribute attribute) {
        String feature = attribute.getName();
        return switch (definition) {
            case DataTypeDefinition _ ->
                feature.equals("typeName")
                        || feature.equals("baseType")
                        || feature.equals("derivedFrom") && !(user instanceof ClassDefinition);
            case ClassDefinition _ -> user instanceof ClassDefinition && feature.equals("derivedFrom");
            case FrameDefinition _ -> feature.equals("frames");
            case MetadataDefinition _ -> user instanceof MetadataRef && feature.equals("name");
            case FieldDefinition _ -> user instanceof KeyDefinition && feature.equals("fields");
            case Member _ ->
                user instanceof PathPart
                        && feature.equals("text")
                        && user.eContainer().eContents().getFirst() == user;
            default -> false;
        };
    }
}
