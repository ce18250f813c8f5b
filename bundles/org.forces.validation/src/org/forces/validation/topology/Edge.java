package org.forces.validation.topology;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.graph.Connection;
import org.forces.model.schema.Port;

/** A link between nodes. */
public final class Edge {
    private final Connection link;
    private final Node from;
    private final Node to;
    private final @Nullable Port output;
    private final @Nullable Port input;
    private final boolean exception;
    private final boolean invalid;
    boolean suspect;
    boolean closesLoop;

    /** Kept here by {@link Sections}, since most rules ask. Null for an imagined link. */
    @Nullable
    Crossing crossing;

    Edge(Connection link, Node from, @Nullable Port output, Node to, @Nullable Port input, boolean exception) {
        this.link = link;
        this.from = from;
        this.output = output;
        this.to = to;
        this.input = input;
        this.exception = exception;
        invalid = to.role() == Role.MERGER && link.to().port().equalsIgnoreCase(Classes.INVALID_IN);
    }

    public Connection link() {
        return link;
    }

    public Node from() {
        return from;
    }

    public Node to() {
        return to;
    }

    /** Empty if the class is unknown or lacks the port. */
    public Optional<Port> output() {
        return Optional.ofNullable(output);
    }

    /** Empty if the class is unknown or lacks the port. */
    public Optional<Port> input() {
        return Optional.ofNullable(input);
    }

    /** Whether it leaves by an output for refused packets. */
    public boolean isException() {
        return exception;
    }

    public boolean entersInvalidIn() {
        return invalid;
    }

    /** Whether an error has it that the link is not what was meant. Rules draw no conclusions from such a link. */
    public boolean isSuspect() {
        return suspect;
    }

    /** Whether it goes back against {@link Topology#nodes}' order. Each loop has at least one such link. */
    public boolean closesLoop() {
        return closesLoop;
    }

    @Override
    public String toString() {
        return link.toString();
    }
}
