package org.forces.validation.topology;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Port;

/**
 * An LFB as packets see it. One whose two directions have nothing to do with each other, such as a physical port, is
 * two nodes, so that sending a packet back by it is no loop.
 */
public final class Node {
    private final int id;
    private final Instance instance;
    private final Role role;
    private final List<Port> outputs;
    final List<Edge> in = new ArrayList<>(2);
    final List<Edge> out = new ArrayList<>(2);

    Node(int id, Instance instance, Role role, List<Port> outputs) {
        this.id = id;
        this.instance = instance;
        this.role = role;
        this.outputs = outputs;
    }

    /** From 0 to below {@link Topology#size}, for tables that are indexed by node. */
    public int id() {
        return id;
    }

    public Instance instance() {
        return instance;
    }

    public String name() {
        return instance.name();
    }

    public Role role() {
        return role;
    }

    public List<Port> outputs() {
        return outputs;
    }

    /** The links that arrive. Not to be changed. */
    public List<Edge> in() {
        return in;
    }

    /** The links that leave. Not to be changed. */
    public List<Edge> out() {
        return out;
    }

    public boolean hasKnownClass() {
        return instance.lfbClass().isPresent();
    }

    public boolean isSplitterOrMerger() {
        return role == Role.SPLITTER || role == Role.MERGER;
    }

    /** Whether it is a Splitter or Merger that may stand inside another section. */
    public boolean nests() {
        return instance.isA(Classes.NESTED_SPLITTER) || instance.isA(Classes.NESTED_MERGER);
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public String toString() {
        return name();
    }
}
