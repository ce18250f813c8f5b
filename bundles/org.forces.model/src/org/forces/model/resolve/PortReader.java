package org.forces.model.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.model.schema.MetadataTerm;
import org.forces.model.schema.Names;
import org.forces.model.schema.Port;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlElement;

/** Reads ports with their frames and metadata (RFC 5812, 4.7.2 and 4.7.3). */
final class PortReader {
    private final Findings findings;
    private final Scope scope;

    PortReader(Findings findings, Scope scope) {
        this.findings = findings;
        this.scope = scope;
    }

    /** The inherited ports, then the new ones. One with an inherited name takes that one's place. */
    List<Port> read(List<XmlElement> elements, List<Port> inherited) {
        Map<String, Port> ports = new LinkedHashMap<>();
        inherited.forEach(port -> ports.put(port.name(), port));
        Map<Object, XmlElement> seen = new HashMap<>();
        for (XmlElement element : elements) {
            Port port = port(element);
            if (findings.unique(seen, port.name(), element, "the port name")) {
                ports.put(port.name(), port);
            }
        }
        return List.copyOf(ports.values());
    }

    private Port port(XmlElement element) {
        boolean input = element.tag().equals("inputPort");
        XmlElement contract = element.child(input ? "expectation" : "product").orElse(element);
        List<String> frames = new ArrayList<>();
        for (XmlElement ref : contract.children(input ? "frameExpected" : "frameProduced", "ref")) {
            frames.add(referenced(ref));
            scope.checkFrame(ref, ref.prose());
        }
        List<MetadataTerm> metadata = contract.child(input ? "metadataExpected" : "metadataProduced")
                .map(this::terms)
                .orElse(List.of());
        boolean group = List.of("true", "1").contains(choice(element, "group", "false", "true", "0", "1"));
        return new Port(
                findings.name(element),
                element.childText("synopsis"),
                element.childText("description"),
                input,
                group,
                frames,
                metadata);
    }

    private List<MetadataTerm> terms(XmlElement parent) {
        List<MetadataTerm> terms = new ArrayList<>();
        for (XmlElement child : parent.children()) {
            switch (child.tag()) {
                case "one-of" -> terms.add(new MetadataTerm.OneOf(terms(child)));
                case "metadataSet" -> terms.add(new MetadataTerm.AllOf(terms(child)));
                case "ref" -> ref(child).ifPresent(terms::add);
                default -> {}
            }
        }
        return terms;
    }

    private Optional<MetadataTerm> ref(XmlElement ref) {
        String name = referenced(ref);
        if (name.equals("Arbitrary")) {
            findings.warning(
                    Findings.REFERENCE, ref, "Arbitrary is a frame, not metadata; it is taken to mean any metadata");
            return Optional.empty();
        }
        scope.checkMetadata(ref, name);
        boolean required = choice(ref, "dependency", "required", "optional").equals("required");
        boolean unconditional =
                choice(ref, "availability", "unconditional", "conditional").equals("unconditional");
        return Optional.of(new MetadataTerm.Ref(name, required && unconditional, ref.attribute("defaultValue")));
    }

    private String referenced(XmlElement ref) {
        if (ref.text().contains("\n")) {
            findings.warning(
                    Findings.SYNTAX,
                    ref,
                    "the reference to " + ref.prose()
                            + " holds a line break, which other tools may take for part of the name");
        }
        return ref.prose();
    }

    /** An attribute that must be one of some words; the first is its default. */
    private String choice(XmlElement element, String attribute, String... words) {
        String given = Names.fold(element.find(attribute).orElse(words[0]));
        if (List.of(words).contains(given)) {
            return given;
        }
        findings.error(
                Findings.SYNTAX,
                element,
                attribute + " is " + words[0] + " or " + words[1] + ", not " + ValueException.quote(given));
        return words[0];
    }
}
