package org.forces.validation.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.model.graph.FeCapabilities;
import org.forces.validation.Problem;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;

/** {@code parallel.limit}: more instances of a class in sections, FE-wide, than its LFBParallelOccurrenceLimit. */
final class ParallelLimit implements Rule {
    @Override
    public void check(Review review) {
        for (List<Node> nodes : review.occupancy().byClass().values()) {
            long limit = limit(review, nodes.getFirst());
            if (nodes.size() > limit) {
                List<Node> inFileOrder =
                        nodes.stream().sorted(Comparator.comparingInt(Node::id)).toList();
                review.report(problem(review, inFileOrder.get((int) limit), inFileOrder, limit));
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        Node target = imagined.to();
        List<Node> others =
                review.occupancy().byClass().getOrDefault(target.instance().classId(), List.of());
        long limit = limit(review, target);
        return review.branchRunBy(imagined)
                .filter(_ -> others.size() >= limit)
                .map(_ -> problem(
                        review,
                        target,
                        Stream.concat(others.stream(), Stream.of(target)).toList(),
                        limit));
    }

    private static long limit(Review review, Node node) {
        return review.limits
                .parallel(node.instance())
                .map(row -> row.occurrenceLimit().orElse(Long.MAX_VALUE))
                .orElse(Long.MAX_VALUE);
    }

    private static Problem problem(Review review, Node excess, List<Node> all, long limit) {
        return Problem.error(
                "parallel.limit",
                excess.instance(),
                Words.list(all) + " put " + all.size() + " of "
                        + excess.instance().className() + " in parallel sections, but LFBParallelOccurrenceLimit in "
                        + Words.source(review, FeCapabilities.PARALLEL_LFBS) + " is " + limit + "; take "
                        + (all.size() - limit) + " out");
    }
}
