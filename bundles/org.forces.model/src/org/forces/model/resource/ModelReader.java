package org.forces.model.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.xml.XmlElement;

/** Makes model objects from XML elements. Each keeps its element, from which saving takes all that is not modelled. */
final class ModelReader {
    static final String SOURCE = "source";

    private ModelReader() {}

    static EObject read(XmlElement element, EClass type) {
        EObject object = EcoreUtil.create(type);
        object.eSet(type.getEStructuralFeature(SOURCE), element);
        fill(object, XmlBinding.of(type), element);
        return object;
    }

    /** What an element says of the feature at the last step of a path; the feature's default if nothing. */
    static @Nullable Object value(XmlElement element, String step, EStructuralFeature feature) {
        if (step.equals("?")) {
            return true;
        }
        String text = switch (step) {
            case "#" -> element.tag();
            case "." -> XmlBinding.annotation(feature, "text").equals("verbatim") ? element.text() : element.prose();
            default -> element.find(step.substring(1)).orElse(null);
        };
        if (text == null) {
            return feature.getDefaultValue();
        }
        return switch (feature.getDefaultValue()) {
            case Boolean _ -> text.equalsIgnoreCase("true") || text.equals("1");
            case Integer _ ->
                text.matches("[+-]?[0-9]{1,9}(\\.[0-9]*)?") ? (int) Math.round(Double.parseDouble(text)) : 0;
            case null -> text;
            default -> EcoreUtil.createFromString((EDataType) feature.getEType(), text);
        };
    }

    private static void fill(EObject object, XmlBinding binding, XmlElement element) {
        binding.own.forEach((step, feature) -> object.eSet(feature, value(element, step, feature)));
        Map<EStructuralFeature, List<Object>> lists = new HashMap<>();
        Set<String> seen = new HashSet<>();
        for (XmlElement child : element.children()) {
            String key = binding.keyOf(child);
            Object target = binding.children.get(key);
            boolean first = seen.add(key);
            if (target instanceof XmlBinding inner && first) {
                fill(object, inner, child);
            } else if (target instanceof EStructuralFeature feature && (first || feature.isMany())) {
                Object value = feature instanceof EReference reference
                        ? read(child, binding.classesByTag.getOrDefault(child.tag(), reference.getEReferenceType()))
                        : child.prose();
                lists.computeIfAbsent(feature, _ -> new ArrayList<>()).add(value);
            }
        }
        lists.forEach((feature, values) -> object.eSet(feature, feature.isMany() ? values : values.getFirst()));
    }
}
