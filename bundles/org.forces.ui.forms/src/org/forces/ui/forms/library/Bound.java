package org.forces.ui.forms.library;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forces.ui.forms.Fields;
import org.forces.ui.forms.FormDocument;

/** Fields that edit the attributes of one model object. An emptied field removes the attribute from the file. */
record Bound(FormDocument document, Fields fields, EObject object) {
    Bound of(EObject other) {
        return new Bound(document, fields, other);
    }

    void text(String label, String feature, String hint) {
        fields.text(label, hint, () -> get(feature), value -> set(label, feature, value));
    }

    void paragraph(String label, String feature) {
        fields.paragraph(label, () -> get(feature), value -> set(label, feature, value));
    }

    void suggesting(String label, String feature, List<String> suggestions) {
        fields.suggesting(label, suggestions, () -> get(feature), value -> set(label, feature, value));
    }

    /** The first choice is what a missing attribute means. */
    void choice(String label, String feature, List<String> choices) {
        fields.choice(
                label,
                choices,
                () -> get(feature).isEmpty() ? choices.getFirst() : get(feature),
                value -> set(label, feature, value.equals(choices.getFirst()) ? "" : value));
    }

    void check(String label, String feature) {
        fields.check(
                label,
                () -> Boolean.TRUE.equals(object.eGet(named(feature))),
                value -> document.edit("Change " + feature, () -> object.eSet(named(feature), value)));
    }

    /** A list of names, typed with commas between them. */
    void list(String label, String feature, String hint) {
        fields.text(
                label,
                hint,
                () -> get(feature),
                value -> document.edit("Change " + label, () -> object.eSet(named(feature), split(value))));
    }

    static List<String> split(String names) {
        return Stream.of(names.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private String get(String feature) {
        Object value = object.eGet(named(feature));
        return value instanceof List<?> list
                ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
                : Outline.text((String) value);
    }

    private void set(String label, String feature, String value) {
        document.edit("Change " + label, () -> object.eSet(named(feature), value.isBlank() ? null : value.strip()));
    }

    private EStructuralFeature named(String feature) {
        return object.eClass().getEStructuralFeature(feature);
    }
}
