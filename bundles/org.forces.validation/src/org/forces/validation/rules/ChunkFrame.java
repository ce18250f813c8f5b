package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import org.forces.validation.Change;
import org.forces.validation.Problem;
import org.forces.validation.flow.Frames;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Section;

/** {@code parallel.chunk-frame}: chunks reach inputs that do not list Chunk. One problem stands for a whole section. */
final class ChunkFrame implements Rule {
    @Override
    public void check(Review review) {
        for (Section section : review.sections.all()) {
            if (section.carriesChunks()) {
                List<Edge> unfit = section.branches().stream()
                        .flatMap(branch -> branch.members().stream())
                        .filter(node -> review.runsInParallel(node) && !ParallelClass.isBarred(review, node))
                        .flatMap(node -> node.in().stream())
                        .filter(edge -> !edge.isSuspect() && wantsWholePackets(edge))
                        .toList();
                if (!unfit.isEmpty()) {
                    review.report(problem(section, unfit));
                }
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        return review.sections
                .branchOf(imagined)
                .map(Branch::section)
                .filter(section ->
                        section.carriesChunks() && !imagined.to().isSplitterOrMerger() && wantsWholePackets(imagined))
                .map(section -> problem(section, List.of(imagined)));
    }

    private static boolean wantsWholePackets(Edge edge) {
        return edge.input()
                .filter(input -> !input.frames().contains(Frames.CHUNK))
                .isPresent();
    }

    private static Problem problem(Section section, List<Edge> unfit) {
        Node splitter = section.splitter();
        List<String> lfbs =
                unfit.stream().map(Edge::to).distinct().map(Words::lfb).toList();
        String advice = section.splits()
                ? "set ParallelType to Flood, or use LFBs that do"
                : "they come from a Split further out; flood there, or use LFBs that do";
        Problem problem = Problem.error(
                        "parallel.chunk-frame",
                        unfit.getFirst().to().instance(),
                        splitter + " sends chunks, but " + Words.list(lfbs) + (lfbs.size() == 1 ? " does" : " do")
                                + " not take the frame Chunk; " + advice)
                .on(unfit.getFirst().link());
        return section.splits()
                ? problem.withFix(
                        "Make " + splitter + " flood whole packets",
                        new Change.SetValue(splitter.name(), "ParallelType", "Flood"))
                : problem;
    }
}
