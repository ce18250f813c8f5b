package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.model.graph.Connection;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.schema.Names;
import org.forces.model.source.Fault;
import org.forces.validation.Problem;
import org.forces.validation.topology.Edge;

/** {@code fe.topology}: the FE's links cannot be changed, and the design's are not known to be the same. */
final class FixedTopology implements Rule {
    private static final String CODE = "fe.topology";

    /** An end of a link as the FE knows it, since names of LFBs do not cross the wire. */
    private record End(int classId, int instanceId, String port, int index) {}

    @Override
    public void check(Review review) {
        if (review.fe.modifiableTopology()) {
            return;
        }
        Set<List<End>> fixed = review.running.map(FixedTopology::links).orElse(Set.of());
        Optional<Edge> added = review.topology.edges().stream()
                .filter(edge -> !edge.isSuspect() && !fixed.contains(ends(review.graph, edge.link())))
                .findFirst();
        if (added.isPresent()) {
            review.report(problem(review, added.get()));
            return;
        }
        Set<List<End>> wanted = links(review.graph);
        review.running
                .flatMap(running -> running.links().stream()
                        .filter(link -> !wanted.contains(ends(running, link)))
                        .findFirst())
                .ifPresent(lost -> review.report(
                        Problem.of(Fault.error(CODE, message(review, "removed", lost), review.graph.origin()))));
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        return review.fe.modifiableTopology() ? Optional.empty() : Optional.of(problem(review, imagined));
    }

    private static Problem problem(Review review, Edge edge) {
        return Problem.error(CODE, edge.from().instance(), message(review, "made", edge.link()))
                .on(edge.link());
    }

    private static String message(Review review, String verb, Connection link) {
        return "the link " + link + " cannot be " + verb + ": "
                + Words.source(review, FeCapabilities.MODIFIABLE_TOPOLOGY)
                + " is false; pull the FE's design and change only its values";
    }

    private static Set<List<End>> links(Graph graph) {
        return graph.links().stream().map(link -> ends(graph, link)).collect(Collectors.toSet());
    }

    private static List<End> ends(Graph graph, Connection link) {
        return Stream.of(link.from(), link.to())
                .flatMap(end -> graph
                        .instance(end.lfb())
                        .map(lfb -> new End(lfb.classId(), lfb.instanceId(), Names.fold(end.port()), end.index()))
                        .stream())
                .toList();
    }
}
