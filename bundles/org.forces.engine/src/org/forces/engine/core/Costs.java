package org.forces.engine.core;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;

/** The time that an engine's workers spend in each LFB, until this is closed. It is read after that. */
public final class Costs implements AutoCloseable {
    private final Map<Node, long[]> nanoseconds = new ConcurrentHashMap<>();
    private final Engine engine;

    public Costs(Engine engine) {
        this.engine = engine;
        engine.root.costs = this;
    }

    @Override
    public void close() {
        engine.root.costs = null;
    }

    /** Without that of the LFBs which it ran inline. */
    public long nanoseconds(Node node) {
        return nanoseconds.getOrDefault(node, new long[1])[0];
    }

    /** The mark with which a call into a node begins. */
    static long begin(@Nullable Costs costs) {
        return costs == null ? 0 : Clock.now() - EngineThread.current().charged;
    }

    static void end(@Nullable Costs costs, Node node, long mark) {
        if (costs != null) {
            long spent = begin(costs) - mark;
            EngineThread.current().charged += spent;
            costs.nanoseconds.computeIfAbsent(node, _ -> new long[1])[0] += spent;
        }
    }
}
