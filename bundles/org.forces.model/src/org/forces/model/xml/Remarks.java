package org.forces.model.xml;

import java.util.List;

/**
 * The comments and processing instructions around an element, each as its markup. An empty string is an empty line.
 *
 * @param before on the lines above it
 * @param trailing on the line where it ends; for the root, all that follows it
 * @param closing inside it, after its last child
 */
public record Remarks(List<String> before, List<String> trailing, List<String> closing) {
    public static final Remarks NONE = new Remarks(List.of(), List.of(), List.of());

    public Remarks {
        before = List.copyOf(before);
        trailing = List.copyOf(trailing);
        closing = List.copyOf(closing);
    }
}
