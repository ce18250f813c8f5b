package org.forces.fe.store;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.forces.engine.core.Workers;
import org.forces.fe.state.ClassSet;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Plugin;
import org.forces.fe.state.Rejection;
import org.forces.lfbs.runtime.Datapath;
import org.forces.lfbs.runtime.Implementations;
import org.forces.lfbs.runtime.RedirectHandler;
import org.forces.lfbs.runtime.Refusal;
import org.forces.model.graph.Connection;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.schema.Catalog;
import org.forces.model.source.Origin;
import org.forces.protocol.ResultCode;
import org.forces.validation.Problem;
import org.forces.validation.Validator;

/** Keeps the datapath equal to the committed state. */
public final class Forwarding implements AutoCloseable {
    private static final int MAX_REASONS = 100;

    private final Implementations implementations = Implementations.builtIn();
    private final Datapath datapath;
    private List<Plugin> plugins = List.of();
    private Graph running = empty();
    private int[] linkRows = {};

    public Forwarding(Workers workers, RedirectHandler redirects) {
        datapath = new Datapath(workers, implementations, redirects);
    }

    public Datapath datapath() {
        return datapath;
    }

    /** The traffic of each running link, by its row in FEObject.LFBTopology. */
    public Map<Integer, Datapath.Traffic> linkTraffic() {
        List<Datapath.Traffic> traffic = datapath.linkTraffic();
        Map<Integer, Datapath.Traffic> byRow = new LinkedHashMap<>();
        for (int i = 0; i < linkRows.length; i++) {
            byRow.put(linkRows[i], traffic.get(i));
        }
        return byRow;
    }

    /**
     * Validates a state and builds its graph aside. A disabled FE runs nothing, so its design may pass through states
     * that are not valid.
     *
     * @param restored whether this is the design with which the FE starts, which a fixed topology allows
     * @return the switch to that graph
     */
    Runnable prepare(FeState next, boolean restored) throws Rejection {
        DesignGraph design = new DesignGraph(next);
        Graph graph = next.isEnabled() ? design.graph() : empty();
        Graph runnable = next.isEnabled() ? validated(next, design, graph, restored ? graph : running) : graph;
        int[] rows = next.get(Core.TOPOLOGY).asArray().indexes();
        Set<Connection> linked = new HashSet<>(runnable.links());
        int[] runningRows = IntStream.range(0, graph.links().size())
                .filter(i -> linked.contains(graph.links().get(i)))
                .map(i -> rows[i])
                .toArray();
        use(next.classes());
        try {
            Datapath.Change change = datapath.prepare(runnable);
            return () -> {
                change.commit();
                running = next.isEnabled() ? graph : running;
                linkRows = runningRows;
            };
        } catch (Refusal refusal) {
            throw new Rejection(
                    ResultCode.INVALID_PARAMETERS,
                    List.of(new Rejection.Reason(refusal.lfb(), "lfb.value", String.valueOf(refusal.getMessage()))));
        }
    }

    /** Makes the engine's classes those of a set. */
    void use(ClassSet classes) {
        plugins.forEach(plugin -> implementations.remove(plugin.lfbClass().id()));
        plugins = classes.plugins();
        plugins.forEach(plugin -> implementations.add(plugin.lfbClass().id(), plugin.factory()));
    }

    @Override
    public void close() {
        datapath.close();
    }

    /** The graph, but for the links that must wait because they lie in something {@link Unfinished}. */
    private static Graph validated(FeState next, DesignGraph design, Graph graph, Graph before) throws Rejection {
        FeCapabilities limits = next.classes().capabilities();
        List<Problem> errors = Validator.refusals(graph, limits, before);
        if (!errors.isEmpty() && errors.stream().allMatch(Unfinished::isGap)) {
            Graph reachable = Unfinished.reachablePart(graph);
            if (Validator.refusals(reachable, limits, before).isEmpty()) {
                return graph.withLinks(reachable.links());
            }
        }
        List<Rejection.Reason> reasons = errors.stream()
                .limit(MAX_REASONS)
                .map(problem ->
                        new Rejection.Reason(design.idOf(problem.lfb().orElse("")), problem.code(), problem.message()))
                .toList();
        if (!reasons.isEmpty()) {
            throw new Rejection(ResultCode.INVALID_PARAMETERS, reasons);
        }
        return graph;
    }

    private static Graph empty() {
        return new Graph("", Catalog.builtIn(), List.of(), List.of(), Origin.NONE);
    }
}
