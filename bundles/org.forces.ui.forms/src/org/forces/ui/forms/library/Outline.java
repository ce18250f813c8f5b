package org.forces.ui.forms.library;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.forces.model.library.AliasDeclaration;
import org.forces.model.library.AllowedRange;
import org.forces.model.library.ArrayDeclaration;
import org.forces.model.library.AtomicDeclaration;
import org.forces.model.library.CapabilityDefinition;
import org.forces.model.library.ClassDefinition;
import org.forces.model.library.ComponentDefinition;
import org.forces.model.library.DataTypeDefinition;
import org.forces.model.library.EventCondition;
import org.forces.model.library.EventDefinition;
import org.forces.model.library.FieldDefinition;
import org.forces.model.library.FrameDefinition;
import org.forces.model.library.InputPort;
import org.forces.model.library.KeyDefinition;
import org.forces.model.library.LfbLibrary;
import org.forces.model.library.Load;
import org.forces.model.library.MetadataChoice;
import org.forces.model.library.MetadataDefinition;
import org.forces.model.library.MetadataRef;
import org.forces.model.library.Named;
import org.forces.model.library.OutputPort;
import org.forces.model.library.PathDefinition;
import org.forces.model.library.PathPart;
import org.forces.model.library.SpecialValue;
import org.forces.model.library.TypeDeclaration;
import org.forces.model.library.TypeRef;
import org.forces.model.library.UnionDeclaration;
import org.forces.ui.Icons;
import org.forces.ui.forms.FormIcons;

/** A library as a tree of what has a form of its own. Type declarations and event paths are part of their owner's. */
final class Outline {
    private Outline() {}

    /** How an object shows: its kind for headings, its name, and a few quieter words. */
    record Entry(String kind, ImageDescriptor icon, String name, String detail) {}

    static List<EObject> children(EObject parent) {
        List<EObject> children = new ArrayList<>();
        List<? extends EObject> contents = parent instanceof LfbLibrary library
                ? Stream.of(
                                library.getClasses(),
                                library.getDataTypes(),
                                library.getMetadata(),
                                library.getFrames(),
                                library.getLoads())
                        .<EObject>flatMap(List::stream)
                        .toList()
                : parent.eContents();
        for (EObject child : contents) {
            children.addAll(isShown(child) ? List.of(child) : children(child));
        }
        return children;
    }

    /** The object itself, or the nearest one around it that has a form. */
    static EObject shown(EObject object) {
        return isShown(object) || object.eContainer() == null ? object : shown(object.eContainer());
    }

    static Entry entry(EObject object) {
        String name = object instanceof Named named ? text(named.getName()) : "";
        return switch (object) {
            case LfbLibrary library -> entry("Library", FormIcons.LIBRARY, text(library.getProvides()), "");
            case Load load -> entry("Loaded library", FormIcons.LIBRARY, text(load.getLibrary()), "loaded");
            case ClassDefinition each -> entry("Class", FormIcons.CLASS, name, "class " + text(each.getId()));
            case DataTypeDefinition type -> entry("Data type", FormIcons.TYPE, name, summary(type.getType()));
            case MetadataDefinition _ -> entry("Metadata", FormIcons.METADATA, name, "metadata");
            case FrameDefinition _ -> entry("Frame", FormIcons.FRAME, name, "frame");
            case InputPort port -> entry("Input", FormIcons.INPUT, name, port.isGroup() ? "input group" : "input");
            case OutputPort port -> entry("Output", FormIcons.OUTPUT, name, port.isGroup() ? "output group" : "output");
            case CapabilityDefinition member ->
                entry("Capability", FormIcons.CAPABILITY, name, summary(member.getType()));
            case ComponentDefinition member -> entry("Component", FormIcons.COMPONENT, name, summary(member.getType()));
            case FieldDefinition member -> entry("Field", FormIcons.DETAIL, name, summary(member.getType()));
            case EventDefinition event ->
                new Entry("Event", Icons.EVENT.descriptor(), name, EventPaths.text(event.getTarget()));
            case SpecialValue special ->
                entry("Special value", FormIcons.DETAIL, name, "= " + text(special.getValue()));
            case AllowedRange range ->
                entry("Range", FormIcons.DETAIL, text(range.getMin()) + " to " + text(range.getMax()), "");
            case KeyDefinition key ->
                entry("Content key", FormIcons.DETAIL, "Key " + text(key.getId()), String.join(", ", key.getFields()));
            case MetadataRef ref ->
                entry(
                        "Metadata of a port",
                        FormIcons.METADATA,
                        text(ref.getName()),
                        (text(ref.getDependency()) + " " + text(ref.getAvailability())).strip());
            case MetadataChoice _ -> entry("Choice of metadata", FormIcons.METADATA, "One of", "");
            default -> entry("Set of metadata", FormIcons.METADATA, "All of", "");
        };
    }

    /** The model has null where the file has nothing. */
    static String text(@Nullable String value) {
        return value == null ? "" : value;
    }

    private static Entry entry(String kind, FormIcons icon, String name, String detail) {
        return new Entry(kind, icon.descriptor(), name, detail);
    }

    private static boolean isShown(EObject object) {
        return !(object instanceof TypeDeclaration
                || object instanceof PathDefinition
                || object instanceof PathPart
                || object instanceof EventCondition);
    }

    private static String summary(@Nullable TypeDeclaration type) {
        return switch (type) {
            case null -> "";
            case TypeRef ref -> text(ref.getTypeName());
            case AliasDeclaration alias -> "alias of " + text(alias.getTypeName());
            case AtomicDeclaration atomic -> text(atomic.getBaseType());
            case ArrayDeclaration array -> "array of " + summary(array.getType());
            case UnionDeclaration _ -> "union";
            default -> "struct";
        };
    }
}
