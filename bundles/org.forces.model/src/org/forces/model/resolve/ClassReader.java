package org.forces.model.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.model.schema.Access;
import org.forces.model.schema.Component;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Port;
import org.forces.model.schema.StructType;
import org.forces.model.source.Limits;
import org.forces.model.source.Origin;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlElement;

/** Resolves an LFB class, taking in all that it inherits (RFC 5812, 4.7). */
final class ClassReader {
    private static final Pattern VERSION = Pattern.compile("[1-9][0-9]*\\.([1-9][0-9]*|0)");

    private final String library;
    private final Findings findings;
    private final Scope scope;
    private final TypeReader types;

    ClassReader(String library, Findings findings, Scope scope, TypeReader types) {
        this.library = library;
        this.findings = findings;
        this.scope = scope;
        this.types = types;
    }

    /** A class with nothing to inherit. */
    static LfbClass empty(String name) {
        return new LfbClass(
                0,
                name,
                "1.0",
                "",
                "",
                "",
                Optional.empty(),
                List.of(),
                List.of(),
                new StructType(name, List.of()),
                List.of(),
                List.of(),
                List.of(),
                Origin.NONE);
    }

    LfbClass read(XmlElement element) {
        String name = findings.name(element);
        Optional<LfbClass> parent = element.child("derivedFrom")
                .flatMap(from -> scope.lfbClass(from, from.prose(), from.attribute("version")));
        if (Stream.iterate(parent, Optional::isPresent, each -> each.get().parent())
                        .count()
                >= Limits.DEPTH) {
            findings.error(Findings.TYPE, element, name + " has more base classes than the limit of " + Limits.DEPTH);
            parent = Optional.empty();
        }
        LfbClass base = parent.orElseGet(() -> empty(name));
        Map<Object, XmlElement> taken = new HashMap<>();
        List<Component> components =
                types.components(element.children("components", "component"), List.of(Access.READ_WRITE), taken);
        List<Component> capabilities =
                types.components(element.children("capabilities", "capability"), List.of(Access.READ_ONLY), taken);
        XmlElement zero = taken.get(0L);
        if (zero != null) {
            findings.error(
                    Findings.SYNTAX,
                    zero,
                    "component ID 0 is reserved for the LFB's properties (RFC 7408); take another");
        }
        List<Component> all = types.inherit(
                element,
                base.struct().fields(),
                Stream.concat(components.stream(), capabilities.stream()).toList());
        Map<Boolean, List<Component>> byKind = all.stream()
                .collect(Collectors.partitioningBy(each ->
                        capabilities.contains(each) || base.capabilities().contains(each)));
        List<Component> allCapabilities = byKind.getOrDefault(true, List.of());
        StructType struct = new StructType(
                name,
                Stream.concat(byKind.getOrDefault(false, List.of()).stream(), allCapabilities.stream())
                        .toList());
        // Without its base, the events of a class would only repeat that fault.
        boolean lostParent = parent.isEmpty() && element.child("derivedFrom").isPresent();
        PortReader ports = new PortReader(findings, scope);
        List<Port> inputs = ports.read(element.children("inputPorts", "inputPort"), base.inputs());
        List<Port> outputs = ports.read(element.children("outputPorts", "outputPort"), base.outputs());
        return new LfbClass(
                (int) findings.id(element, "LFBClassID").orElse(0),
                name,
                version(element),
                element.childText("synopsis"),
                element.childText("description"),
                library,
                parent,
                inputs,
                outputs,
                struct,
                allCapabilities,
                lostParent ? List.of() : new EventReader(findings, struct).read(element, base.events()),
                lostParent
                        ? List.of()
                        : new RelationReader(element, struct, inputs, outputs, scope).read(base.relations(), findings),
                findings.origin(element));
    }

    private String version(XmlElement element) {
        String version = element.childText("version");
        if (VERSION.matcher(version).matches()) {
            return version;
        }
        findings.error(
                Findings.SYNTAX,
                element,
                "the version of " + element.childText("name") + " must be like 1.0, not "
                        + ValueException.quote(version));
        return "1.0";
    }
}
