package org.forces.model.xml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.forces.model.source.Blanks;
import org.forces.model.source.Fault;
import org.forces.model.source.Origin;
import org.forces.model.value.ValueException;

/** The elements and attributes that a format has, so that a mistyped one is reported instead of ignored. */
public final class Vocabulary {
    private final Map<String, List<String>> allowed = new HashMap<>();

    /** Each line is a tag, then its attributes (with {@code @}) and children; {@code .} allows text. */
    public Vocabulary(String table) {
        for (String line : table.split("\n")) {
            List<String> words = List.of(line.split(" "));
            for (String tag : words.getFirst().split(",")) {
                allowed.put(tag, words.subList(1, words.size()));
            }
        }
    }

    /** Adds an error for each stranger. Names with a namespace prefix belong to other tools and are let be. */
    public void check(XmlElement element, String file, List<Fault> faults) {
        List<String> words = allowed.getOrDefault(element.tag(), List.of("."));
        Origin origin = new Origin(file, element.line());
        for (XmlElement.Attribute attribute : element.attributes()) {
            String name = attribute.name();
            if (!name.equals("xmlns") && !name.contains(":") && !words.contains("@".concat(name))) {
                faults.add(Fault.error(
                        Fault.SYNTAX,
                        "<" + element.tag() + "> has no attribute " + name + choices(words, true),
                        origin));
            }
        }
        if (!words.contains(".") && !Blanks.strip(element.text()).isEmpty()) {
            faults.add(Fault.warning(
                    Fault.SYNTAX,
                    "stray text in <" + element.tag() + "> is ignored: " + ValueException.quote(element.prose()),
                    origin));
        }
        for (XmlElement child : element.children()) {
            if (words.contains(child.tag())) {
                check(child, file, faults);
            } else if (!child.tag().contains(":")) {
                faults.add(Fault.error(
                        Fault.SYNTAX,
                        "<" + child.tag() + "> cannot stand in <" + element.tag() + ">" + choices(words, false),
                        origin.at(child.line())));
            }
        }
    }

    private static String choices(List<String> words, boolean attributes) {
        String names = words.stream()
                .filter(word -> !word.equals(".") && word.startsWith("@") == attributes)
                .map(word -> word.replace("@", ""))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : "; it takes " + names;
    }
}
