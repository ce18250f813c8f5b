package org.forces.model.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.forces.model.schema.Access;
import org.forces.model.schema.AliasType;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.Names;
import org.forces.model.schema.StructType;
import org.forces.model.schema.TypeDef;
import org.forces.model.schema.UnionType;
import org.forces.model.schema.UnknownType;
import org.forces.model.typed.Notation;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlElement;

/** Resolves type declarations and components (RFC 5812, 4.5; RFC 7408, 2.2 and 2.3). */
final class TypeReader {
    private static final Set<String> DECLARATIONS = Set.of("typeRef", "atomic", "array", "struct", "union", "alias");
    private static final Typed UNKNOWN = new Typed(new UnknownType("unknown"), "");

    private final Findings findings;
    private final Scope scope;
    private final TypeSizes sizes;

    /** A type, with the default that its definition gives. */
    record Typed(DataType type, String defaultText) {}

    TypeReader(Findings findings, Scope scope, TypeSizes sizes) {
        this.findings = findings;
        this.scope = scope;
        this.sizes = sizes;
    }

    TypeDef definition(XmlElement element) {
        String name = element.childText("name");
        Typed typed = declared(element);
        DataType type = typed.type();
        Optional<XmlElement> parent = element.child("derivedFrom");
        if (parent.isPresent()) {
            type = sizes.limited(
                    findings, element, augment(parent.get(), named(parent.get()).type(), type));
        }
        type = PrefixReader.redefine(BuiltInTypes.renamed(type, name), scope.knownType(name));
        return new TypeDef(
                name,
                element.childText("synopsis"),
                type,
                defaultText(element, type, typed.defaultText()),
                findings.origin(element));
    }

    /** The type that one of the element's children declares. */
    Typed declared(XmlElement owner) {
        List<XmlElement> declarations = new ArrayList<>(owner.children());
        declarations.removeIf(child -> !DECLARATIONS.contains(child.tag()));
        if (declarations.size() != 1) {
            findings.error(
                    Findings.TYPE,
                    owner,
                    (owner.childText("name") + " <" + owner.tag() + ">").strip()
                            + " needs exactly one of typeRef, atomic, array, struct, union and alias");
            return UNKNOWN;
        }
        XmlElement declaration = declarations.getFirst();
        Typed typed = sizes.nested(findings, declaration, () -> declaration(declaration))
                .orElse(UNKNOWN);
        DataType limited = sizes.limited(findings, declaration, typed.type());
        return limited == typed.type() ? typed : new Typed(limited, "");
    }

    /** The components with usable IDs and names; {@code seen} holds the IDs and names that are taken. */
    List<Component> components(List<XmlElement> elements, List<Access> defaultAccess, Map<Object, XmlElement> seen) {
        List<Component> components = new ArrayList<>();
        for (XmlElement element : elements) {
            String name = findings.name(element);
            OptionalLong id = findings.id(element, "componentID");
            Typed typed = declared(element);
            if (id.isPresent()
                    && findings.unique(seen, id.getAsLong(), element, "the component ID")
                    && findings.unique(seen, name, element, "the component name")) {
                components.add(new Component(
                        (int) id.getAsLong(),
                        name,
                        element.childText("synopsis"),
                        element.childText("description"),
                        typed.type(),
                        access(element, defaultAccess),
                        element.child("optional").isPresent(),
                        defaultText(element, typed.type(), typed.defaultText())));
            }
        }
        return components;
    }

    /** The inherited components, then the new ones. One with an inherited ID and name takes that one's place. */
    List<Component> inherit(XmlElement at, List<Component> inherited, List<Component> own) {
        List<Component> all = new ArrayList<>(inherited);
        for (Component component : own) {
            Optional<Component> clash = inherited.stream()
                    .filter(old -> old.id() == component.id() || old.name().equals(component.name()))
                    .findFirst();
            if (clash.isEmpty()) {
                all.add(component);
            } else if (clash.get().id() == component.id() && clash.get().name().equals(component.name())) {
                all.set(all.indexOf(clash.get()), component);
            } else {
                findings.error(
                        Findings.DUPLICATE,
                        at,
                        component.name() + " (ID " + Integer.toUnsignedString(component.id())
                                + ") clashes with the inherited " + clash.get().name() + " (ID "
                                + Integer.toUnsignedString(clash.get().id()) + "); change its name or ID");
            }
        }
        return all;
    }

    private Typed declaration(XmlElement element) {
        return switch (element.tag()) {
            case "typeRef" -> named(element);
            case "alias" -> {
                Typed target = named(element);
                yield new Typed(new AliasType(target.type().name(), target.type()), target.defaultText());
            }
            case "atomic" -> {
                Typed base = named(element.child("baseType").orElse(element));
                yield new Typed(AtomicReader.read(element, base.type(), findings), base.defaultText());
            }
            case "array" -> {
                Typed row = declared(element);
                yield new Typed(ArrayReader.read(element, row.type(), row.defaultText(), findings), "");
            }
            default -> new Typed(compound(element), "");
        };
    }

    private Typed named(XmlElement reference) {
        String name = reference.prose();
        Optional<DataType> builtIn = BuiltInTypes.named(name);
        if (builtIn.isPresent()) {
            return new Typed(builtIn.get(), "");
        }
        return scope.type(reference, name)
                .map(found -> new Typed(found.type(), found.defaultText()))
                .orElseGet(() -> new Typed(new UnknownType(name), ""));
    }

    private DataType compound(XmlElement element) {
        List<Component> fields = components(element.children("component"), List.of(), new HashMap<>());
        if (element.children("component").isEmpty()) {
            findings.error(Findings.TYPE, element, "a " + element.tag() + " needs at least one component");
        }
        if (fields.isEmpty()) {
            return UNKNOWN.type();
        }
        DataType own =
                element.tag().equals("union") ? new UnionType("union", fields) : new StructType("struct", fields);
        DataType whole = element.child("derivedFrom")
                .map(parent -> augment(parent, named(parent).type(), own))
                .orElse(own);
        return whole instanceof StructType struct ? PrefixReader.declare(struct, element, findings) : whole;
    }

    /** RFC 5812, 4.5.7: a derived type adds fields to a struct or union, or to the rows of an array. */
    private DataType augment(XmlElement at, DataType parent, DataType own) {
        if (parent instanceof ArrayType array) {
            DataType row = augment(at, array.element(), own instanceof ArrayType rows ? rows.element() : own);
            ArrayType shape = own instanceof ArrayType rows ? rows : array;
            return new ArrayType(
                    "array",
                    row,
                    shape.fixed(),
                    shape.length(),
                    shape.keys().isEmpty() ? array.keys() : shape.keys(),
                    shape.elementDefault());
        }
        if (parent instanceof StructType base && own instanceof StructType struct) {
            return PrefixReader.inherit("struct", inherit(at, base.fields(), struct.fields()), List.of(base, struct));
        }
        if (parent instanceof UnionType base && own instanceof UnionType union) {
            return new UnionType("union", inherit(at, base.fields(), union.fields()));
        }
        if (!(parent instanceof UnknownType || own instanceof UnknownType || parent.isScalar() && own.isScalar())) {
            findings.error(
                    Findings.TYPE, at, "the type cannot derive from " + parent.name() + ", which is of another kind");
        }
        return own;
    }

    private List<Access> access(XmlElement element, List<Access> defaultAccess) {
        List<Access> modes = new ArrayList<>();
        for (String word : element.attribute("access").split(" ")) {
            Optional<Access> mode =
                    word.isEmpty() ? Optional.empty() : Names.find(List.of(Access.values()), Access::text, word);
            mode.ifPresent(modes::add);
            if (mode.isEmpty() && !word.isEmpty()) {
                findings.error(
                        Findings.SYNTAX,
                        element,
                        "the access " + ValueException.quote(word)
                                + " is not one of read-only, read-write, write-only, read-reset, trigger-only");
            }
        }
        return modes.isEmpty() ? defaultAccess : modes;
    }

    /** The element's own default, else the inherited one. Only a default that the type allows gets through. */
    private String defaultText(XmlElement element, DataType type, String inherited) {
        String own = element.childText("defaultValue");
        String text = own.isEmpty() ? inherited : own;
        if (text.isEmpty() || type.actual() instanceof UnknownType) {
            return "";
        }
        try {
            Notation.parse(type, text);
            return text;
        } catch (ValueException e) {
            findings.error(
                    Findings.DEFAULT,
                    element.child("defaultValue").orElse(element),
                    "the default of " + element.childText("name") + " does not fit its type: " + e.getMessage());
            return "";
        }
    }
}
