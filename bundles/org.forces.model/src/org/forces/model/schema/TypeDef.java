package org.forces.model.schema;

import org.forces.model.source.Origin;

/** A named data type; {@code defaultText} is empty when the default is zero. */
public record TypeDef(String name, String synopsis, DataType type, String defaultText, Origin origin) {}
