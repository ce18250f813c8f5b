package org.forces.model.graph;

import org.forces.model.source.Origin;

/** A link from an output to an input. */
public record Connection(Endpoint from, Endpoint to, Origin origin) {
    public Connection(Endpoint from, Endpoint to) {
        this(from, to, Origin.NONE);
    }

    @Override
    public String toString() {
        return from + " -> " + to;
    }
}
