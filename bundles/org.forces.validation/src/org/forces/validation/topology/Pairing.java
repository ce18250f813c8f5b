package org.forces.validation.topology;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Matches Splitters with Mergers like brackets, working upstream. */
final class Pairing {
    private final @Nullable Node[] mergerAhead;
    private final @Nullable Node[] choice;
    private final boolean[] chosen;

    Pairing(Topology topology) {
        mergerAhead = new @Nullable Node[topology.size()];
        choice = new @Nullable Node[topology.size()];
        chosen = new boolean[topology.size()];
        for (Node node : topology.nodes().reversed()) {
            mergerAhead[node.id()] = switch (node.role()) {
                case MERGER -> node;
                case SPLITTER -> choose(node);
                default -> beyond(node);
            };
        }
    }

    /** The first Merger downstream that no Splitter on the way takes. */
    @Nullable
    Node mergerAhead(Node node) {
        return mergerAhead[node.id()];
    }

    /** The Merger that most of a Splitter's branches lead to. Two Splitters may choose the same one. */
    @Nullable
    Node choiceOf(Node splitter) {
        return choice[splitter.id()];
    }

    private @Nullable Node beyond(Node node) {
        Node fallback = null;
        for (Edge edge : node.out) {
            Node ahead = mergerAhead[edge.to().id()];
            if (ahead != null && !edge.isException() && !edge.suspect) {
                return ahead;
            }
            fallback = fallback == null ? ahead : fallback;
        }
        return fallback;
    }

    /** Returns the Merger that lies ahead of the whole section. */
    private @Nullable Node choose(Node splitter) {
        Map<Node, Integer> votes = new LinkedHashMap<>();
        for (Edge edge : splitter.out) {
            Node ahead = mergerAhead[edge.to().id()];
            if (ahead != null) {
                votes.merge(ahead, 1, Integer::sum);
            }
        }
        if (votes.isEmpty()) {
            return null;
        }
        Node best = Collections.max(
                votes.keySet(),
                Comparator.<Node, Boolean>comparing(merger -> merger.nests() == splitter.nests())
                        .thenComparing(merger -> !chosen[merger.id()])
                        .thenComparing(merger -> votes.getOrDefault(merger, 0)));
        choice[splitter.id()] = best;
        chosen[best.id()] = true;
        return beyond(best);
    }
}
