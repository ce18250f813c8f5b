package org.forces.validation.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.ParallelLfb;
import org.forces.validation.Problem;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Section;

/** {@code parallel.with}: LFBs in different branches of a section, of which one's AllowedParallel lacks the other. */
final class ParallelWith implements Rule {
    @Override
    public void check(Review review) {
        for (Section section : review.sections.all()) {
            List<Occupancy.Seat> seats = new ArrayList<>(review.occupancy().seatsIn(section));
            // The LFB with the most conflicts is the likeliest mistake, and explains all that it has.
            while (!seats.isEmpty()) {
                Occupancy.Seat worst = Collections.max(
                        seats.reversed(),
                        Comparator.comparingInt(
                                seat -> rivals(review, seat, seats).size()));
                List<Node> rivals = rivals(review, worst, seats);
                if (rivals.isEmpty()) {
                    break;
                }
                review.report(problem(review, section, worst.node(), rivals));
                seats.removeIf(seat -> seat.node().instance().classId()
                        == worst.node().instance().classId());
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        for (Optional<Branch> branch = review.branchRunBy(imagined);
                branch.isPresent();
                branch = branch.get().section().parent()) {
            Section section = branch.get().section();
            List<Node> rivals = rivals(
                    review,
                    new Occupancy.Seat(imagined.to(), branch.get()),
                    review.occupancy().seatsIn(section));
            if (!rivals.isEmpty()) {
                return Optional.of(problem(review, section, imagined.to(), rivals));
            }
        }
        return Optional.empty();
    }

    private static List<Node> rivals(Review review, Occupancy.Seat seat, List<Occupancy.Seat> seats) {
        List<Node> rivals = new ArrayList<>(0);
        for (Occupancy.Seat other : seats) {
            if (other.branch() != seat.branch()
                    && (refuses(review, seat.node(), other.node()) || refuses(review, other.node(), seat.node()))) {
                rivals.add(other.node());
            }
        }
        return rivals;
    }

    private static boolean refuses(Review review, Node node, Node other) {
        Optional<ParallelLfb> row = review.limits.parallel(node.instance());
        return row.isPresent()
                && !row.get().allowedParallel().contains(other.instance().classId())
                && !ParallelClass.isBarred(review, other);
    }

    private static Problem problem(Review review, Section section, Node node, List<Node> rivals) {
        Node strict = refuses(review, node, rivals.getFirst()) ? node : rivals.getFirst();
        List<Integer> allowed =
                review.limits.parallel(strict.instance()).orElseThrow().allowedParallel();
        return Problem.error(
                "parallel.with",
                node.instance(),
                Words.lfb(node) + " may not run beside "
                        + Words.list(rivals.stream().map(Words::lfb).toList()) + " in the section of "
                        + section.splitter() + ": " + strict + "'s AllowedParallel in "
                        + Words.source(review, FeCapabilities.PARALLEL_LFBS) + " lists "
                        + Words.classes(review, allowed) + "; put them in one branch, or move one out of the section");
    }
}
