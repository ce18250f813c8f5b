package org.forces.validation.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Instance;
import org.forces.model.graph.SupportedLfb;
import org.forces.validation.Problem;
import org.forces.validation.topology.Edge;

/** {@code fe.ports}: a port group has more or fewer linked ports than PortGroupLimits allows. */
final class PortCount implements Rule {
    @Override
    public boolean concerns(FeCapabilities fe) {
        return fe.supportedLfbs().isPresent();
    }

    @Override
    public void check(Review review) {
        // Too few ports are no news where links are known to be wrong or missing.
        boolean linksAreSound = review.problems().stream()
                .noneMatch(problem ->
                        problem.code().equals("link.port") || problem.code().equals(Unmerged.CODE));
        for (Instance lfb : review.graph.instances()) {
            for (SupportedLfb.PortLimit limit : limits(review, lfb)) {
                int count = used(review, lfb, limit.group()).size();
                if (linksAreSound && count < limit.min().orElse(0)
                        || count > limit.max().orElse(Long.MAX_VALUE)) {
                    review.report(problem(review, lfb, limit, count));
                }
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge imagined) {
        return refusal(review, imagined.from().instance(), imagined.link().from())
                .or(() -> refusal(
                        review, imagined.to().instance(), imagined.link().to()));
    }

    private static Optional<Problem> refusal(Review review, Instance lfb, Endpoint end) {
        for (SupportedLfb.PortLimit limit : limits(review, lfb)) {
            if (limit.group().equalsIgnoreCase(end.port())) {
                Set<Integer> used = used(review, lfb, limit.group());
                if (used.add(end.index()) && used.size() > limit.max().orElse(Long.MAX_VALUE)) {
                    return Optional.of(problem(review, lfb, limit, used.size()));
                }
            }
        }
        return Optional.empty();
    }

    private static List<SupportedLfb.PortLimit> limits(Review review, Instance lfb) {
        return review.limits.supported(lfb).map(SupportedLfb::portLimits).orElse(List.of());
    }

    private static Set<Integer> used(Review review, Instance lfb, String group) {
        return Stream.concat(
                        review.graph.linksFrom(lfb.name()).stream().map(Connection::from),
                        review.graph.linksTo(lfb.name()).stream().map(Connection::to))
                .filter(end -> end.port().equalsIgnoreCase(group))
                .map(Endpoint::index)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Problem problem(Review review, Instance lfb, SupportedLfb.PortLimit limit, int count) {
        long min = limit.min().orElse(0);
        String bound = count < min
                ? " asks for at least " + min + "; link more"
                : " allows at most " + limit.max().orElseThrow() + "; use fewer";
        return Problem.error(
                "fe.ports",
                lfb,
                lfb + "." + limit.group() + " uses " + count + (count == 1 ? " port" : " ports")
                        + ", but PortGroupLimits in " + Words.source(review, FeCapabilities.SUPPORTED_LFBS) + bound);
    }
}
