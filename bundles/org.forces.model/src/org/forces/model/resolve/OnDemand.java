package org.forces.model.resolve;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.forces.model.xml.XmlElement;

/** Resolves each definition once, when it is first needed, and catches those that need themselves. */
final class OnDemand<T> {
    private final Findings findings;
    private final TypeSizes sizes;
    private final Function<XmlElement, T> resolver;
    private final Map<XmlElement, Optional<T>> results = new IdentityHashMap<>();
    private final Set<XmlElement> underWay = Collections.newSetFromMap(new IdentityHashMap<>());

    OnDemand(Findings findings, TypeSizes sizes, Function<XmlElement, T> resolver) {
        this.findings = findings;
        this.sizes = sizes;
        this.resolver = resolver;
    }

    /** Empty, with the fault reported, if the definition is circular or rests on too many others. */
    Optional<T> get(XmlElement definition) {
        Optional<T> result = results.get(definition);
        if (result != null) {
            return result;
        }
        if (!underWay.add(definition)) {
            findings.error(Findings.TYPE, definition, definition.childText("name") + " is defined by way of itself");
            return Optional.empty();
        }
        result = sizes.nested(findings, definition, () -> resolver.apply(definition));
        underWay.remove(definition);
        results.put(definition, result);
        return result;
    }
}
