package org.forces.model.schema;

import java.util.List;

/**
 * The target or a report of an event (RFC 5812, 4.7.6).
 *
 * @param type the type of what the path leads to
 */
public record EventPath(List<Part> parts, DataType type) {
    /**
     * One step.
     *
     * @param name the field's name, or the subscript as it was written
     * @param id the field's ID or the row's index; 0 for a variable
     * @param variable whether this is a subscript that stands for any row; reports use the same name for that row
     */
    public record Part(String name, int id, boolean subscript, boolean variable) {}

    public EventPath {
        parts = List.copyOf(parts);
    }

    /** The path for people, such as {@code CEs[row]}. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            text.append(part.subscript() ? "[" + part.name() + "]" : (text.isEmpty() ? "" : ".") + part.name());
        }
        return text.toString();
    }
}
