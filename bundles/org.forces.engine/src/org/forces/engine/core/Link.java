package org.forces.engine.core;

/** A link of the graph. The index of a port that is not a group is zero. */
public record Link(Node from, String output, int outputIndex, Node to, String input, int inputIndex) {
    /** Packets, or parts, that have crossed since the link was made. Any thread may ask, between commits. */
    public long packets() {
        return start().packets;
    }

    public long bytes() {
        return start().bytes;
    }

    Outlet start() {
        return from.outputGroup(output).get(outputIndex);
    }
}
