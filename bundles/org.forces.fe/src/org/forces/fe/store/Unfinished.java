package org.forces.fe.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.forces.fe.state.Core;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.validation.Problem;

/**
 * Lets a CE build or dismantle a parallel section one Config at a time. What no packet can reach need not be complete;
 * its links wait until it is.
 */
final class Unfinished {
    /** The problems that further links or LFBs can mend. */
    private static final Set<String> GAPS =
            Set.of("parallel.unmerged", "parallel.invalid-unwired", "parallel.foreign-input", "link.metadata");

    private Unfinished() {}

    static boolean isGap(Problem problem) {
        return GAPS.contains(problem.code());
    }

    /** The LFBs at which packets enter, and all that they lead to. */
    static Graph reachablePart(Graph graph) {
        Set<String> reached = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>();
        graph.instances().stream()
                .filter(Unfinished::isEntry)
                .map(Instance::name)
                .forEach(waiting::add);
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            if (reached.add(name)) {
                graph.linksFrom(name).forEach(link -> waiting.add(link.to().lfb()));
            }
        }
        return graph.withInstances(graph.instances().stream()
                        .filter(each -> reached.contains(each.name()))
                        .toList())
                .withLinks(graph.links().stream()
                        .filter(link -> reached.contains(link.from().lfb()))
                        .toList());
    }

    private static boolean isEntry(Instance instance) {
        return instance.classId() == Core.PHY_CLASS
                || instance.lfbClass().orElseThrow().inputs().isEmpty();
    }
}
