package org.forces.ui.overlay;

import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.schema.Port;

/**
 * An output port of an LFB, and so the one link that leaves it.
 *
 * @param lfb the LFB's name in the design
 * @param port the port's name as its class spells it
 * @param index the index in a port group; 0 for a single port
 */
public record Output(String lfb, String port, int index) {
    /** For an end whose port is spelt as its class does, as those that come from an FE are. */
    public static Output of(Endpoint from) {
        return new Output(from.lfb(), from.port(), from.index());
    }

    /** For an end in a design, which may spell the port in another letter case. */
    public static Output of(Graph design, Endpoint from) {
        return new Output(from.lfb(), design.output(from).map(Port::name).orElse(from.port()), from.index());
    }
}
