package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.ParallelLfb;
import org.forces.validation.Change;
import org.forces.validation.Fix;
import org.forces.validation.Problem;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;

/** {@code parallel.after} and {@code parallel.before}: neighbours in a branch that may not stand in that order. */
final class ParallelOrder implements EdgeRule {
    @Override
    public boolean concerns(FeCapabilities fe) {
        return fe.parallelLfbs().orElse(List.of()).stream()
                .anyMatch(row ->
                        row.allowedAfters().isPresent() || row.allowedBefores().isPresent());
    }

    @Override
    public Optional<Problem> judge(Review review, Edge edge) {
        return review.runsInParallel(edge.from()) && review.runsInParallel(edge.to())
                ? problem(review, edge)
                        .map(problem -> swap(review, edge).map(problem::withFix).orElse(problem))
                : Optional.empty();
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        boolean exempt = imagined.from().isSplitterOrMerger() || imagined.to().isSplitterOrMerger();
        return exempt || review.sections.branchOf(imagined).isEmpty() ? Optional.empty() : problem(review, imagined);
    }

    private static Optional<Problem> problem(Review review, Edge edge) {
        Node first = edge.from();
        Node second = edge.to();
        if (mayFollow(review, first, second)) {
            return Optional.empty();
        }
        String cause = Words.lfb(second) + " may not follow " + Words.lfb(first) + " in a branch: ";
        String table = " in " + Words.source(review, FeCapabilities.PARALLEL_LFBS) + " lists ";
        String advice =
                mayFollow(review, second, first) ? "; swap them" : "; move one to another branch or out of the section";
        Optional<List<Integer>> afters =
                review.limits.parallel(first.instance()).flatMap(ParallelLfb::allowedAfters);
        if (!allows(afters, second)) {
            return Optional.of(Problem.error(
                            "parallel.after",
                            first.instance(),
                            cause + first + "'s AllowedParallelAfters" + table
                                    + Words.classes(review, afters.orElseThrow()) + advice)
                    .on(edge.link()));
        }
        List<Integer> befores = review.limits
                .parallel(second.instance())
                .flatMap(ParallelLfb::allowedBefores)
                .orElseThrow();
        return Optional.of(Problem.error(
                        "parallel.before",
                        second.instance(),
                        cause + second + "'s AllowedParallelBefores" + table + Words.classes(review, befores) + advice)
                .on(edge.link()));
    }

    /** Splitters and Mergers are exempt, and a class that the table lacks has its own error. */
    private static boolean mayFollow(Review review, Node first, Node second) {
        Optional<ParallelLfb> before = review.limits.parallel(first.instance());
        Optional<ParallelLfb> after = review.limits.parallel(second.instance());
        return first.isSplitterOrMerger()
                || second.isSplitterOrMerger()
                || before.isEmpty()
                || after.isEmpty()
                || allows(before.get().allowedAfters(), second)
                        && allows(after.get().allowedBefores(), first);
    }

    private static boolean allows(Optional<List<Integer>> classIds, Node node) {
        return classIds.isEmpty() || classIds.get().contains(node.instance().classId());
    }

    /** Only for two LFBs in a plain row, and only if the new order is allowed on both sides too. */
    private static Optional<Fix> swap(Review review, Edge edge) {
        Node first = edge.from();
        Node second = edge.to();
        List<Edge> onward =
                second.out().stream().filter(each -> !each.isException()).toList();
        if (edge.isException() || first.in().size() != 1 || second.in().size() != 1 || onward.size() != 1) {
            return Optional.empty();
        }
        Edge in = first.in().getFirst();
        Edge out = onward.getFirst();
        if (!mayFollow(review, in.from(), second)
                || !mayFollow(review, second, first)
                || !mayFollow(review, first, out.to())) {
            return Optional.empty();
        }
        return Optional.of(new Fix(
                "Swap " + first + " and " + second,
                List.of(
                        new Change.Relink(
                                in.link(), in.link().from(), edge.link().to()),
                        new Change.Relink(
                                edge.link(), out.link().from(), in.link().to()),
                        new Change.Relink(
                                out.link(), edge.link().from(), out.link().to()),
                        new Change.SwapPlaces(first.name(), second.name()))));
    }
}
