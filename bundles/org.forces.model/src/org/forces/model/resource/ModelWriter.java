package org.forces.model.resource;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.xml.XmlElement;

/** Makes XML elements from model objects, keeping the order, spelling, comments and strangers of what was read. */
final class ModelWriter {
    private ModelWriter() {}

    /** An element to write, and the one that it was read from. */
    private record Written(XmlElement element, @Nullable XmlElement source) {}

    /** An element to write, and its place among the children that were read. */
    private record Placed(XmlElement element, int place) {}

    static XmlElement write(EObject object, String defaultTag) {
        XmlBinding binding = XmlBinding.of(object.eClass());
        EStructuralFeature tagFeature = binding.own.get("#");
        String classTag = XmlBinding.annotation(object.eClass(), "tag");
        String tag =
                tagFeature != null ? object.eGet(tagFeature).toString() : classTag.isEmpty() ? defaultTag : classTag;
        XmlElement source = sourceOf(object);
        return fill(object, binding, tag, source == null ? XmlElement.of(tag) : source);
    }

    private static @Nullable XmlElement sourceOf(EObject object) {
        return (XmlElement) object.eGet(object.eClass().getEStructuralFeature(ModelReader.SOURCE));
    }

    private static XmlElement fill(EObject object, XmlBinding binding, String tag, XmlElement source) {
        XmlElement element = source;
        for (Map.Entry<String, EStructuralFeature> entry : binding.own.entrySet()) {
            element = withValue(element, entry.getKey(), entry.getValue(), object.eGet(entry.getValue()));
        }
        List<XmlElement> children = binding.children.isEmpty() ? source.children() : children(object, binding, source);
        boolean onlySpace = !binding.own.containsKey(".")
                && element.text().isBlank()
                && (!children.isEmpty() || source.remarks().closing().isEmpty());
        return new XmlElement(
                tag, element.attributes(), onlySpace ? "" : element.text(), children, source.line(), source.remarks());
    }

    private static XmlElement withValue(
            XmlElement element, String step, EStructuralFeature feature, @Nullable Object value) {
        boolean missingNumber =
                value instanceof Integer && element.find(step.substring(1)).isEmpty();
        if (step.equals("?")
                || step.equals("#")
                || !missingNumber && Objects.equals(value, ModelReader.value(element, step, feature))) {
            return element;
        }
        if (step.equals(".")) {
            return element.withText(value == null ? "" : value.toString());
        }
        String name = step.substring(1);
        return value == null
                ? element.withAttributes(element.attributes().stream()
                        .filter(each -> !each.name().equals(name))
                        .toList())
                : element.with(name, value.toString());
    }

    /** Each kind of child is in the model's order; the kinds mix as they did, and a new child follows its neighbour. */
    private static List<XmlElement> children(EObject object, XmlBinding binding, XmlElement source) {
        Map<XmlElement, Integer> places = new IdentityHashMap<>();
        Map<String, List<XmlElement>> read = new HashMap<>();
        List<Placed> strangers = new ArrayList<>();
        for (XmlElement child : source.children()) {
            Object target = binding.children.get(binding.keyOf(child));
            List<XmlElement> ofKind = read.computeIfAbsent(binding.keyOf(child), _ -> new ArrayList<>());
            if (target == null
                    || !ofKind.isEmpty() && !(target instanceof EStructuralFeature feature && feature.isMany())) {
                strangers.add(new Placed(child, places.size()));
            }
            ofKind.add(child);
            places.put(child, places.size());
        }
        List<Placed> placed = new ArrayList<>();
        int last = -1;
        for (Map.Entry<String, Object> entry : binding.children.entrySet()) {
            List<XmlElement> ofKind = read.getOrDefault(entry.getKey(), List.of());
            int place = ofKind.isEmpty() ? last : places.getOrDefault(ofKind.getFirst(), last);
            for (Written written : kind(object, entry.getKey(), entry.getValue(), ofKind)) {
                place = Math.max(place, places.getOrDefault(written.source(), -1));
                placed.add(new Placed(written.element(), place));
                last = Math.max(last, place);
            }
        }
        placed.addAll(strangers);
        placed.sort(Comparator.comparingInt(Placed::place));
        return placed.stream().map(Placed::element).toList();
    }

    private static List<Written> kind(EObject object, String tag, Object target, List<XmlElement> read) {
        if (target instanceof XmlBinding inner) {
            XmlElement source = read.isEmpty() ? XmlElement.of(tag) : read.getFirst();
            XmlElement element = fill(object, inner, tag, source);
            EStructuralFeature flag = inner.own.get("?");
            boolean wanted = flag != null
                    ? Boolean.TRUE.equals(object.eGet(flag))
                    : inner.required || hasContent(element) || !read.isEmpty() && !hasContent(source);
            return wanted ? List.of(new Written(element, source)) : List.of();
        }
        EStructuralFeature feature = (EStructuralFeature) target;
        Object value = object.eGet(feature);
        List<Written> written = new ArrayList<>();
        for (Object each :
                value instanceof List<?> list ? list : Stream.ofNullable(value).toList()) {
            if (each instanceof EObject child) {
                written.add(new Written(write(child, tag), sourceOf(child)));
            } else {
                XmlElement source = written.size() < read.size() ? read.get(written.size()) : XmlElement.of(tag);
                written.add(new Written(
                        source.prose().equals(each) ? source : source.withText(String.valueOf(each)), source));
            }
        }
        return written;
    }

    private static boolean hasContent(XmlElement element) {
        return !element.children().isEmpty() || !element.text().isBlank();
    }
}
