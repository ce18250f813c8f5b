package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.SupportedLfb;
import org.forces.validation.Problem;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;

/** {@code fe.adjacency}: CanOccurBefores or CanOccurAfters forbids a link (RFC 5812, 5.2.2.6 and 5.2.2.7). */
final class Adjacency implements EdgeRule {
    @Override
    public boolean concerns(FeCapabilities fe) {
        return fe.supportedLfbs().isPresent();
    }

    @Override
    public Optional<Problem> judge(Review review, Edge edge) {
        Optional<SupportedLfb> from = review.limits.supported(edge.from().instance());
        Optional<SupportedLfb> to = review.limits.supported(edge.to().instance());
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        return from.get()
                .canOccurBefores()
                .flatMap(allowed -> judge(review, edge, true, allowed))
                .or(() -> to.get().canOccurAfters().flatMap(allowed -> judge(review, edge, false, allowed)));
    }

    private static Optional<Problem> judge(
            Review review, Edge edge, boolean bySource, List<SupportedLfb.Adjacency> allowed) {
        Node limited = bySource ? edge.from() : edge.to();
        int neighbour = (bySource ? edge.to() : edge.from()).instance().classId();
        String port = (bySource ? edge.link().from() : edge.link().to()).port();
        List<SupportedLfb.Adjacency> rows = allowed.stream()
                .filter(row -> row.neighborClassId() == neighbour)
                .toList();
        if (rows.stream()
                .anyMatch(row ->
                        row.viaPorts().isEmpty() || row.viaPorts().stream().anyMatch(port::equalsIgnoreCase))) {
            return Optional.empty();
        }
        String limit = rows.isEmpty()
                ? " lists "
                        + Words.classes(
                                review,
                                allowed.stream()
                                        .map(SupportedLfb.Adjacency::neighborClassId)
                                        .toList()) + "; link it to a class that is listed"
                : " allows that only by " + Words.list(rows.getFirst().viaPorts()) + "; move the link there";
        return Optional.of(Problem.error(
                        "fe.adjacency",
                        limited.instance(),
                        Words.lfb(edge.from()) + " may not feed " + Words.lfb(edge.to()) + ": " + limited + "'s "
                                + (bySource ? "CanOccurBefores" : "CanOccurAfters") + " in "
                                + Words.source(review, FeCapabilities.SUPPORTED_LFBS) + limit)
                .on(edge.link()));
    }
}
