package org.forces.validation.rules;

import java.util.Optional;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Instance;
import org.forces.validation.Problem;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;

/** {@code parallel.class}: a branch holds a class, or a version of one, that ParallelLFBs lacks. */
final class ParallelClass implements Rule {
    @Override
    public void check(Review review) {
        for (Node node : review.topology.nodes()) {
            if (review.runsInParallel(node) && !review.limits.isUnsupported(node.instance())) {
                judge(review, node, review.sections.branchOf(node).orElseThrow())
                        .ifPresent(review::report);
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        return review.branchRunBy(imagined).flatMap(branch -> judge(review, imagined.to(), branch));
    }

    /** Whether the FE has a table, and it lacks this LFB's class. */
    static boolean isBarred(Review review, Node node) {
        return review.fe.parallelLfbs().isPresent()
                && review.limits.parallel(node.instance()).isEmpty();
    }

    private static Optional<Problem> judge(Review review, Node node, Branch branch) {
        if (!isBarred(review, node)) {
            return Optional.empty();
        }
        Instance lfb = node.instance();
        String lack = review.fe
                .parallel(lfb.classId())
                .map(row -> " lists version " + row.version() + " of that class, not "
                        + lfb.lfbClass().orElseThrow().version())
                .orElse(" does not list that class");
        return Optional.of(Problem.error(
                "parallel.class",
                lfb,
                Words.lfb(node) + " cannot run in " + branch + ": " + Words.source(review, FeCapabilities.PARALLEL_LFBS)
                        + lack + "; "
                        + NeedsPlugin.advice(review, lfb)
                                .map(why -> why + ", so check against that FE's profile")
                                .orElse("move it before the Splitter or after the Merger")));
    }
}
