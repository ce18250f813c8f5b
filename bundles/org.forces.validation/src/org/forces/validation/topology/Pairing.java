package org.forces.validation.topology;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Matches Splitters with Mergers like brackets, working upstream. */
final class Pairing {
    private record Claim(Node splitter, int votes) {}

    private final @Nullable Node[] mergerAhead;
    private final @Nullable Node[] splitterAhead;
    private final @Nullable Node[] choice;

    /** By Merger: the best claim so far. */
    private final @Nullable Claim[] claims;

    Pairing(Topology topology) {
        mergerAhead = new @Nullable Node[topology.size()];
        splitterAhead = new @Nullable Node[topology.size()];
        choice = new @Nullable Node[topology.size()];
        claims = new @Nullable Claim[topology.size()];
        for (Node node : topology.nodes().reversed()) {
            mergerAhead[node.id()] = switch (node.role()) {
                case MERGER -> node;
                case SPLITTER -> choose(node);
                default -> beyond(node);
            };
            splitterAhead[node.id()] = node.role() == Role.SPLITTER
                    ? node
                    : node.out.isEmpty()
                            ? null
                            : splitterAhead[node.out.getFirst().to().id()];
        }
    }

    /** The first Merger downstream that no Splitter on the way takes. */
    @Nullable
    Node mergerAhead(Node node) {
        return mergerAhead[node.id()];
    }

    /** The Merger that most of a Splitter's branches lead to, unless another Splitter has a better claim. */
    @Nullable
    Node mergerOf(Node splitter) {
        Node merger = choice[splitter.id()];
        Claim claim = merger == null ? null : claims[merger.id()];
        return claim != null && claim.splitter() == splitter ? merger : null;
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
                        .thenComparing(merger -> claims[merger.id()] == null)
                        .thenComparing(merger -> votes.getOrDefault(merger, 0)));
        choice[splitter.id()] = best;
        Claim mine = new Claim(splitter, votes.getOrDefault(best, 0));
        Claim rival = claims[best.id()];
        if (rival == null || beats(mine, rival)) {
            claims[best.id()] = mine;
        }
        return beyond(best);
    }

    /** An outer Splitter beats one in its branch; else the one with more branches there, else the first in the file. */
    private boolean beats(Claim mine, Claim rival) {
        boolean around = mine.splitter().out.stream()
                .anyMatch(edge -> splitterAhead[edge.to().id()] == rival.splitter());
        return around
                || mine.votes() > rival.votes()
                || mine.votes() == rival.votes()
                        && mine.splitter().id() < rival.splitter().id();
    }
}
