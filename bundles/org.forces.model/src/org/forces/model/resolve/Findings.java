package org.forces.model.resolve;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.source.Fault;
import org.forces.model.source.Origin;
import org.forces.model.typed.Numbers;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;

/** Reads the names and numbers of one library's elements, and collects what is wrong with them. */
final class Findings {
    static final String LOAD = "library.load";
    static final String REFERENCE = "library.reference";
    static final String DUPLICATE = "library.duplicate";
    static final String TYPE = "library.type";
    static final String DEFAULT = "library.default";
    static final String EVENT = "library.event";
    static final String DECLARATION = "library.declaration";
    static final String SYNTAX = "library.syntax";

    private final String file;
    private final Set<Fault> faults = new LinkedHashSet<>();

    Findings(XmlDocument document) {
        file = document.file();
        faults.addAll(document.faults());
    }

    Origin origin(XmlElement element) {
        return new Origin(file, element.line());
    }

    void add(Fault fault) {
        faults.add(fault);
    }

    void error(String code, XmlElement at, String message) {
        add(Fault.error(code, message, origin(at)));
    }

    void warning(String code, XmlElement at, String message) {
        add(Fault.warning(code, message, origin(at)));
    }

    List<Fault> inLineOrder() {
        return faults.stream()
                .sorted(Comparator.comparingInt(fault -> fault.origin().line()))
                .toList();
    }

    /** The name of a definition. */
    String name(XmlElement definition) {
        String name = definition.childText("name");
        if (name.isEmpty()) {
            error(SYNTAX, definition, "<" + definition.tag() + "> has no <name>");
        } else if (!isToken(name)) {
            error(
                    SYNTAX,
                    definition,
                    "the name " + ValueException.quote(name) + " may hold only letters, digits and _ - . :");
        }
        return name;
    }

    /** A number that the element must have; {@code what} names it in the message. */
    OptionalLong number(XmlElement at, String what, String text, IntKind kind) {
        OptionalLong number = Numbers.parse(text, kind);
        if (number.isEmpty()) {
            String owner = at.child("name").isPresent() ? at.childText("name") : "<" + at.tag() + ">";
            error(
                    SYNTAX,
                    at,
                    text.isEmpty()
                            ? owner + " has no " + what
                            : what + " of " + owner + " must be a number from "
                                    + IntType.of(kind).allowedText() + ", not " + ValueException.quote(text));
        }
        return number;
    }

    /** The uint32 in an attribute that the element must have. */
    OptionalLong id(XmlElement at, String attribute) {
        return number(at, attribute, at.attribute(attribute), IntKind.UINT32);
    }

    /** Whether the key is new to {@code seen}; if not, reports {@code what} as given twice. */
    boolean unique(Map<Object, XmlElement> seen, Object key, XmlElement at, String what) {
        XmlElement first = seen.putIfAbsent(key, at);
        if (first != null) {
            error(
                    DUPLICATE,
                    at,
                    what + " " + key + " is used twice" + (first.line() > 0 ? ", first at line " + first.line() : "")
                            + "; change one");
        }
        return first == null;
    }

    private static boolean isToken(String name) {
        for (char c : name.toCharArray()) {
            if (!Character.isLetterOrDigit(c) && "_-.:".indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }
}
