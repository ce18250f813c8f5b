package org.forces.model.resource;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forces.model.xml.XmlElement;

/**
 * How a class of the models stands in XML, from its {@code xml} annotations.
 *
 * <p>A feature's {@code path} leads through child elements to one of: {@code @name}, an attribute; {@code .}, the
 * text; {@code ?}, the element's presence; {@code #}, the element's tag; {@code *}, children whose tags choose their
 * class; or the tag of the children that are its values. A class may give its {@code tag}, the {@code order} of its
 * children, and a child that is {@code always} written.
 */
final class XmlBinding {
    private static final Map<EClass, XmlBinding> BINDINGS = new ConcurrentHashMap<>();

    /** The features that this element holds itself, by the last step of their path. */
    final Map<String, EStructuralFeature> own = new LinkedHashMap<>();
    /** For each kind of child, in the order of writing: a feature whose values they are, or a binding of their own. */
    final Map<String, Object> children = new LinkedHashMap<>();
    /** For the feature at {@code *}, the class of each tag. */
    final Map<String, EClass> classesByTag = new HashMap<>();

    boolean required;

    static XmlBinding of(EClass type) {
        return BINDINGS.computeIfAbsent(type, XmlBinding::bind);
    }

    static String annotation(EModelElement element, String key) {
        String value = EcoreUtil.getAnnotation(element, "xml", key);
        return value == null ? "" : value;
    }

    /** The key in {@link #children} of a child element. */
    String keyOf(XmlElement child) {
        return classesByTag.containsKey(child.tag()) ? "*" : child.tag();
    }

    private static XmlBinding bind(EClass type) {
        XmlBinding root = new XmlBinding();
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            String path = annotation(feature, "path");
            if (!path.isEmpty()) {
                root.add(List.of(path.split("/")), feature);
            }
        }
        for (String tag : annotation(type, "order").split(" ")) {
            Object child = root.children.remove(tag);
            if (child != null) {
                root.children.put(tag, child);
            }
        }
        if (root.children.get(annotation(type, "always")) instanceof XmlBinding always) {
            always.required = true;
        }
        return root;
    }

    private void add(List<String> path, EStructuralFeature feature) {
        String step = path.getFirst();
        if (path.size() > 1) {
            XmlBinding child = (XmlBinding) children.computeIfAbsent(step, _ -> new XmlBinding());
            child.required |= feature.isRequired();
            child.add(path.subList(1, path.size()), feature);
        } else if (feature instanceof EReference || feature.isMany()) {
            children.put(step, feature);
            if (step.equals("*")) {
                findTags((EClass) feature.getEType());
            }
        } else {
            own.put(step, feature);
        }
    }

    private void findTags(EClass base) {
        for (Object classifier : base.getEPackage().getEClassifiers()) {
            if (classifier instanceof EClass type && base.isSuperTypeOf(type) && !type.isAbstract()) {
                classesByTag.put(annotation(type, "tag"), type);
                for (EAttribute attribute : type.getEAllAttributes()) {
                    if (annotation(attribute, "path").equals("#")) {
                        for (EEnumLiteral literal : ((EEnum) attribute.getEType()).getELiterals()) {
                            classesByTag.put(literal.getLiteral(), type);
                        }
                    }
                }
            }
        }
    }
}
