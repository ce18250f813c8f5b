package org.forces.model.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.forces.model.source.Blanks;

/**
 * An element. Immutable, so it is also the snapshot that an editor hands to another thread.
 *
 * @param text its character data as it stands; empty if that is only the space between its children
 * @param line where its start tag begins; 0 if it was not read from a file
 */
public record XmlElement(
        String tag, List<Attribute> attributes, String text, List<XmlElement> children, int line, Remarks remarks) {
    /** An attribute, or a namespace declaration. */
    public record Attribute(String name, String value) {}

    public XmlElement {
        attributes = List.copyOf(attributes);
        children = List.copyOf(children);
    }

    public static XmlElement of(String tag) {
        return new XmlElement(tag, List.of(), "", List.of(), 0, Remarks.NONE);
    }

    /** An attribute's value with no space around it. */
    public Optional<String> find(String name) {
        for (Attribute attribute : attributes) {
            if (attribute.name().equals(name)) {
                return Optional.of(Blanks.strip(attribute.value()));
            }
        }
        return Optional.empty();
    }

    /** An attribute's value with no space around it; empty if it is absent. */
    public String attribute(String name) {
        return find(name).orElse("");
    }

    public Optional<XmlElement> child(String childTag) {
        for (XmlElement child : children) {
            if (child.tag.equals(childTag)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    public List<XmlElement> children(String childTag) {
        List<XmlElement> found = new ArrayList<>();
        for (XmlElement child : children) {
            if (child.tag.equals(childTag)) {
                found.add(child);
            }
        }
        return found;
    }

    /** The elements inside a wrapper, such as each {@code component} of {@code components}. */
    public List<XmlElement> children(String wrapperTag, String childTag) {
        List<XmlElement> found = new ArrayList<>();
        for (XmlElement wrapper : children(wrapperTag)) {
            found.addAll(wrapper.children(childTag));
        }
        return found;
    }

    /** The text without its indentation and line breaks. An empty line still parts paragraphs. */
    public String prose() {
        StringBuilder prose = new StringBuilder();
        int breaks = -1;
        for (char c : Blanks.strip(text).toCharArray()) {
            if (c <= ' ') {
                breaks = Math.max(breaks, 0) + (c == '\n' ? 1 : 0);
            } else {
                prose.append(breaks < 0 ? "" : breaks > 1 ? "\n\n" : " ").append(c);
                breaks = -1;
            }
        }
        return prose.toString();
    }

    /** The {@link #prose} of a child; empty if there is none. */
    public String childText(String childTag) {
        Optional<XmlElement> child = child(childTag);
        return child.isPresent() ? child.get().prose() : "";
    }

    /** A copy with the attribute replaced in its place, or added at the end. */
    public XmlElement with(String name, String value) {
        List<Attribute> changed = new ArrayList<>(attributes);
        changed.replaceAll(attribute -> attribute.name().equals(name) ? new Attribute(name, value) : attribute);
        if (find(name).isEmpty()) {
            changed.add(new Attribute(name, value));
        }
        return withAttributes(changed);
    }

    public XmlElement withAttributes(List<Attribute> other) {
        return new XmlElement(tag, other, text, children, line, remarks);
    }

    public XmlElement withText(String other) {
        return new XmlElement(tag, attributes, other, children, line, remarks);
    }

    /** A copy with its own text and each attribute's value changed. */
    XmlElement mapTexts(UnaryOperator<String> change) {
        return withText(change.apply(text))
                .withAttributes(attributes.stream()
                        .map(attribute -> new Attribute(attribute.name(), change.apply(attribute.value())))
                        .toList());
    }

    public XmlElement withChildren(List<XmlElement> other) {
        return new XmlElement(tag, attributes, text, other, line, remarks);
    }

    public XmlElement withRemarks(Remarks other) {
        return new XmlElement(tag, attributes, text, children, line, other);
    }

    @Override
    public String toString() {
        return "<" + tag + "> at line " + line;
    }
}
