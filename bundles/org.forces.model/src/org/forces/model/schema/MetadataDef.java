package org.forces.model.schema;

import org.forces.model.source.Origin;

/** A value that travels with a packet. */
public record MetadataDef(int id, String name, String synopsis, DataType type, Origin origin) {}
