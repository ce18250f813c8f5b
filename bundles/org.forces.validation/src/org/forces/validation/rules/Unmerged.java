package org.forces.validation.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Instance;
import org.forces.validation.Change;
import org.forces.validation.Problem;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.BranchEnds;
import org.forces.validation.topology.Classes;
import org.forces.validation.topology.Crossing;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;

/** {@code parallel.unmerged}: a section has no Merger, or a branch does not end at it. */
final class Unmerged implements Rule {
    static final String CODE = "parallel.unmerged";

    @Override
    public void check(Review review) {
        Deque<Node> spare = review.topology.nodes().stream()
                .filter(node -> node.role() == Role.MERGER && node.in().isEmpty())
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (Section section : review.sections.all()) {
            if (!review.isLegible(section)) {
                review.leaking.add(section);
            } else if (section.merger().isPresent()) {
                section.branches()
                        .forEach(
                                branch -> check(review, branch, section.merger().get()));
            } else {
                review.report(intrusion(review, section)
                        .orElseGet(() -> open(review, section, Optional.ofNullable(spare.poll()))));
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        Optional<Branch> branch = review.sections.branchOf(imagined);
        if (branch.isEmpty() || imagined.isException() || !leaves(review, imagined)) {
            return Optional.empty();
        }
        return Optional.of(escape(branch.get(), imagined));
    }

    /** Whether an imagined link would take parts out of their section, not draw more of it. */
    static boolean leaves(Review review, Edge imagined) {
        boolean closes = imagined.to().role() == Role.MERGER
                && review.sections.sectionOf(imagined.to()).isEmpty()
                && review.sections
                        .branchOf(imagined)
                        .flatMap(branch -> branch.section().merger())
                        .isEmpty();
        return review.sections.crossing(imagined) == Crossing.LEAVES
                && !closes
                && review.branchJoinedBy(imagined).isEmpty();
    }

    /** A section that ends at the Merger of one beside it enters that one from outside. */
    private static Optional<Problem> intrusion(Review review, Section section) {
        return section.branches().stream()
                .flatMap(branch -> review.ends(branch).escapes().stream())
                .filter(edge -> edge.to().role() == Role.MERGER
                        && review.sections
                                .sectionOf(edge.to())
                                .filter(owner -> owner.depth() == section.depth())
                                .isPresent())
                .findFirst()
                .map(edge -> ForeignInput.problem(review, edge)
                        .withFix("Remove the link", new Change.RemoveLink(edge.link())));
    }

    private static Problem open(Review review, Section section, Optional<Node> spare) {
        Instance splitter = section.splitter().instance();
        if (section.branches().isEmpty()) {
            return Problem.error(
                    CODE,
                    splitter,
                    splitter
                            + " has no branches; link its SplitterOut ports, through the LFBs that are to run in parallel, to a Merger");
        }
        return Problem.error(
                        CODE,
                        splitter,
                        "the branches of " + splitter + " reach no Merger of their own; end them all at one")
                .withFix(SectionFixes.close(review, section, spare));
    }

    private static void check(Review review, Branch branch, Node merger) {
        BranchEnds ends = review.ends(branch);
        List<Problem> found = new ArrayList<>();
        for (Edge escape : ends.escapes()) {
            Endpoint input = review.fresh.input(merger.name(), Classes.MERGER_IN);
            found.add(escape(branch, escape)
                    .withFix(
                            "Lead the link to " + input,
                            new Change.Relink(escape.link(), escape.link().from(), input)));
        }
        for (Node last : ends.deadEnds()) {
            Problem problem = Problem.error(
                    CODE,
                    last.instance(),
                    branch + " stops at " + last + " and does not reach " + merger + "; link " + last + " on to "
                            + merger + "." + Classes.MERGER_IN);
            found.add(SectionFixes.mainOutput(last)
                    .map(output -> problem.withFix(
                            "Link " + output + " to " + merger,
                            new Change.AddLink(output, review.fresh.input(merger.name(), Classes.MERGER_IN))))
                    .orElse(problem));
        }
        if (ends.dropsEverything()) {
            found.add(Problem.error(
                            CODE,
                            branch.start().to().instance(),
                            branch + " drops every part and does not reach " + merger + "; end it at " + merger + "."
                                    + Classes.MERGER_IN + ", or remove it")
                    .on(branch.start().link()));
        }
        if (!found.isEmpty()) {
            review.leaking.add(branch.section());
            found.forEach(review::report);
        }
    }

    private static Problem escape(Branch branch, Edge edge) {
        String merger = branch.section().merger().map(Node::name).orElse("a Merger");
        return Problem.error(
                        CODE,
                        edge.from().instance(),
                        branch + " leaves its section for " + edge.to() + "; it must end at " + merger)
                .on(edge.link());
    }
}
