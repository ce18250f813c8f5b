package org.forces.model.schema;

/** A string of at most {@code maxBytes} bytes in UTF-8; {@link Integer#MAX_VALUE} for a plain {@code string}. */
public record StringType(String name, int maxBytes) implements DataType {
    public static final StringType STRING = new StringType("string", Integer.MAX_VALUE);
}
