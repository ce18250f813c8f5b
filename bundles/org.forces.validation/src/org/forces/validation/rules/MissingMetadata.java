package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.forces.model.schema.LfbClass;
import org.forces.validation.Problem;
import org.forces.validation.flow.MetadataFlow;
import org.forces.validation.flow.Needs;
import org.forces.validation.topology.Classes;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;

/** {@code link.metadata}: a path does not produce what an input requires. */
final class MissingMetadata implements EdgeRule {
    @Override
    public Optional<Problem> judge(Review review, Edge edge) {
        return lack(review, edge, _ -> true);
    }

    /** A path that starts at an LFB that nothing feeds yet may still get its metadata from the next link drawn. */
    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        return lack(
                review,
                imagined,
                start -> start.role() == Role.ENTRY || !start.in().isEmpty());
    }

    private static Optional<Problem> lack(Review review, Edge edge, Predicate<Node> startCounts) {
        for (Set<String> need : edge.input().map(review.needs::of).orElse(List.of())) {
            // What comes to a Merger from no Splitter has an error of its own.
            if (edge.to().role() == Role.MERGER
                    && (need.equals(MetadataFlow.PARALLEL_SET)
                            || review.sections.branchOf(edge).isEmpty())) {
                continue;
            }
            Optional<Node> start = review.metadata(need).lackingOn(edge).filter(startCounts);
            if (start.isPresent()) {
                return Optional.of(Problem.error(
                                "link.metadata",
                                edge.to().instance(),
                                edge.link().to() + " needs the metadata " + String.join(" or ", need)
                                        + ", which nothing produces on the path from " + start.get() + "; "
                                        + advice(review, edge, need))
                        .on(edge.link()));
            }
        }
        return Optional.empty();
    }

    private static String advice(Review review, Edge edge, Set<String> need) {
        if (edge.entersInvalidIn()) {
            return "link ordinary outputs to " + Classes.MERGER_IN;
        }
        List<String> producers = review.graph.catalog().classes().stream()
                .filter(type -> type.outputs().stream().anyMatch(port -> Needs.isMetBy(need, port))
                        && type.inputs().stream()
                                .noneMatch(port -> review.needs.of(port).contains(need)))
                .map(LfbClass::name)
                .toList();
        return producers.isEmpty()
                ? "add the library of a class that produces it"
                : "put an LFB that does before it (" + Words.list(producers) + " can)";
    }
}
