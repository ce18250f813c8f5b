package org.forces.model.schema;

/**
 * A special value of an atomic type that is not an integer (RFC 5812, 4.5.2).
 *
 * @param text the value in the notation, spelled as the notation writes it, so that equal values have equal texts
 */
public record SpecialText(String name, String text) {}
