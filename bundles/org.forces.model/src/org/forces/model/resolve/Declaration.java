package org.forces.model.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlElement;

/**
 * One {@code <?forces kind name="value"?>}. The schema of RFC 5812 admits no foreign elements, but any XML may hold
 * processing instructions, so other tools still read a library that has these.
 */
final class Declaration {
    private static final Pattern WHOLE = Pattern.compile("(?s)<\\?forces\\s++(\\S*+)(.*)\\?>");
    private static final Pattern ATTRIBUTE = Pattern.compile("(?s)\\G\\s*+([\\w-]++)\\s*+=\\s*+([\"'])(.*?)\\2");

    private final String kind;
    private final Map<String, String> unread = new LinkedHashMap<>();
    private final List<String> known = new ArrayList<>();

    private Declaration(String kind, String text) {
        this.kind = kind;
        Matcher attribute = ATTRIBUTE.matcher(text);
        int end = 0;
        while (attribute.find()) {
            if (unread.put(attribute.group(1), attribute.group(3).strip().replaceAll("\\s+", " ")) != null) {
                throw bad(attribute.group(1) + " is given twice");
            }
            end = attribute.end();
        }
        if (!text.substring(end).isBlank()) {
            throw bad(ValueException.quote(text.substring(end).strip()) + " is not like name=\"value\"");
        }
    }

    /** Hands the reader each one that stands directly in an element. One that it refuses is left out, with a warning. */
    static void readAll(XmlElement parent, Findings findings, Consumer<Declaration> reader) {
        for (XmlElement child : parent.children()) {
            readAll(child.remarks().before(), child, findings, reader);
            readAll(child.remarks().trailing(), child, findings, reader);
        }
        readAll(parent.remarks().closing(), parent, findings, reader);
    }

    /** Warns of those that stand where nothing reads them. */
    static void checkPlaces(XmlElement element, Findings findings) {
        if (!element.tag().equals("struct") && !element.tag().equals("LFBClassDef")) {
            readAll(element, findings, _ -> {
                throw bad("it must stand directly in an <LFBClassDef>, or for a prefix, in a <struct>");
            });
        }
        element.children().forEach(child -> checkPlaces(child, findings));
    }

    static ValueException bad(String why) {
        return new ValueException(ValueException.Reason.PATH, why);
    }

    String kind() {
        return kind;
    }

    /** Empty if the attribute is not given. */
    String optional(String name) {
        known.add(name);
        String value = unread.remove(name);
        return value == null ? "" : value;
    }

    String required(String name) {
        String value = optional(name);
        if (value.isEmpty()) {
            throw bad("it lacks " + name + "=\"...\"");
        }
        return value;
    }

    /** What was made of the declaration, once it is clear that no attribute was passed over. */
    <T> T finish(T result) {
        if (!unread.isEmpty()) {
            throw bad("it takes " + String.join(", ", known) + ", but not " + String.join(", ", unread.keySet()));
        }
        return result;
    }

    private static void readAll(
            List<String> remarks, XmlElement near, Findings findings, Consumer<Declaration> reader) {
        for (String remark : remarks) {
            Matcher whole = WHOLE.matcher(remark);
            try {
                if (whole.matches()) {
                    reader.accept(new Declaration(whole.group(1), whole.group(2)));
                }
            } catch (ValueException e) {
                findings.warning(Findings.DECLARATION, near, remark + " is ignored: " + e.getMessage());
            }
        }
    }
}
