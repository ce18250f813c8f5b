package org.forces.model.schema;

import org.forces.model.source.Origin;

/** A kind of packet. */
public record FrameDef(String name, String synopsis, Origin origin) {}
