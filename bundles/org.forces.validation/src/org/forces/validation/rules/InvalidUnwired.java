package org.forces.validation.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.forces.model.graph.Endpoint;
import org.forces.validation.Change;
import org.forces.validation.Fix;
import org.forces.validation.Problem;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Classes;
import org.forces.validation.topology.Crossing;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;

/** {@code parallel.invalid-unwired}: an exception output in a branch does not lead to InvalidIn (RFC 7409, 4.2.1). */
final class InvalidUnwired implements Rule {
    @Override
    public void check(Review review) {
        for (Section section : review.sections.all()) {
            if (review.isLegible(section) && section.merger().isPresent()) {
                List<Problem> found = new ArrayList<>();
                section.branches()
                        .forEach(
                                branch -> check(review, branch, section.merger().get(), found));
                if (!found.isEmpty()) {
                    review.leaking.add(section);
                    Fix all = new Fix(
                            "Wire all " + found.size() + " exception ports to InvalidIn",
                            found.stream()
                                    .flatMap(problem -> problem.fixes().getFirst().changes().stream())
                                    .toList());
                    found.forEach(problem -> review.report(found.size() > 1 ? problem.withFix(all) : problem));
                }
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        boolean astray = imagined.to().role() == Role.DROP
                || imagined.to().role() == Role.MERGER && !imagined.entersInvalidIn()
                || Unmerged.leaves(review, imagined);
        return review.sections
                .branchOf(imagined)
                .filter(_ -> imagined.isException() && astray)
                .map(branch -> problem(branch, imagined.from(), imagined.link().from(), "would not lead to"));
    }

    private static void check(Review review, Branch branch, Node merger, List<Problem> found) {
        Set<Node> reporting = new HashSet<>();
        Predicate<Edge> reports = edge -> edge.closesLoop()
                || review.sections.crossing(edge) == Crossing.ENTERS
                || (edge.to() == merger ? edge.entersInvalidIn() : reporting.contains(edge.to()));
        for (Node member : branch.members().reversed()) {
            List<Edge> onward =
                    member.out().stream().filter(edge -> !edge.isException()).toList();
            if (member.role() == Role.SPLITTER
                    ? review.sections
                            .sectionOf(member)
                            .flatMap(Section::merger)
                            .filter(reporting::contains)
                            .isPresent()
                    : !onward.isEmpty() && onward.stream().allMatch(reports)) {
                reporting.add(member);
            }
        }
        for (Node member : branch.members()) {
            if (review.sections.leadsToMerger(member)
                    || !review.leaking.contains(branch.section())
                            && review.ends(branch).reached().contains(member)) {
                for (Endpoint output : SectionFixes.unlinkedExceptions(review, member)) {
                    found.add(problem(branch, member, output, "is not linked to")
                            .withFix(
                                    label(output, merger),
                                    new Change.AddLink(output, review.fresh.input(merger.name(), Classes.INVALID_IN))));
                }
                member.out().stream()
                        .filter(edge -> edge.isException() && !reports.test(edge))
                        .map(Edge::link)
                        .forEach(link -> found.add(problem(
                                        branch, member, link.from(), "goes to " + link.to() + " and does not lead to")
                                .on(link)
                                .withFix(
                                        label(link.from(), merger),
                                        new Change.Relink(
                                                link,
                                                link.from(),
                                                review.fresh.input(merger.name(), Classes.INVALID_IN)))));
            }
        }
    }

    private static String label(Endpoint output, Node merger) {
        return "Wire " + output + " to " + merger + "." + Classes.INVALID_IN;
    }

    private static Problem problem(Branch branch, Node member, Endpoint output, String fault) {
        String input =
                branch.section().merger().map(merger -> merger + ".").orElse("the Merger's ") + Classes.INVALID_IN;
        return Problem.error(
                "parallel.invalid-unwired",
                member.instance(),
                output + ", in " + branch + ", " + fault + " " + input
                        + "; wire it there, so that the Merger learns why a part was refused");
    }
}
