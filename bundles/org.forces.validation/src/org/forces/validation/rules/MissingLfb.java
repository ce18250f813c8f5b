package org.forces.validation.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Instance;
import org.forces.model.value.ValueException;
import org.forces.validation.Change;
import org.forces.validation.Fix;
import org.forces.validation.Problem;
import org.forces.validation.Severity;

/** {@code link.port}: links name an LFB that is not there. One problem stands for all links to that name. */
final class MissingLfb implements Rule {
    @Override
    public void check(Review review) {
        review.topology.missingLfbs().forEach((name, meant) -> {
            List<Connection> links = Stream.concat(
                            review.graph.linksTo(name).stream(),
                            review.graph.linksFrom(name).stream()
                                    .filter(link -> !link.to().lfb().equals(name)))
                    .sorted(Comparator.comparingInt(link -> link.origin().line()))
                    .toList();
            Problem problem = problem(
                    review,
                    links.getFirst(),
                    name,
                    meant.map(other -> "did you mean " + other + "?").orElse("add it, or remove its links"));
            if (meant.isPresent()) {
                UnaryOperator<Endpoint> mend = end -> end.lfb().equals(name) ? end.withLfb(meant.get()) : end;
                problem = problem.withFix(new Fix(
                        "Change " + name + " to " + meant.get(),
                        links.stream()
                                .<Change>map(
                                        link -> new Change.Relink(link, mend.apply(link.from()), mend.apply(link.to())))
                                .toList()));
            }
            review.report(problem.withFix(new Fix(
                    "Remove the links of " + name,
                    links.stream().<Change>map(Change.RemoveLink::new).toList())));
        });
    }

    static Optional<Problem> refusal(Review review, Connection link) {
        return Stream.of(link.from().lfb(), link.to().lfb())
                .filter(name -> review.graph.instance(name).isEmpty())
                .findFirst()
                .map(name -> problem(review, link, name, "add it first"));
    }

    private static Problem problem(Review review, Connection link, String name, String advice) {
        Optional<String> otherEnd = review.graph
                .instance(link.from().lfb())
                .or(() -> review.graph.instance(link.to().lfb()))
                .map(Instance::name);
        return new Problem(
                Severity.ERROR,
                "link.port",
                name.isEmpty()
                        ? "a link lacks an end; give it from=\"LFB.Port\" and to=\"LFB.Port\""
                        : "the link " + link + " names " + ValueException.quote(name) + ", but no LFB has that name; "
                                + advice,
                link.origin(),
                otherEnd,
                Optional.of(link),
                List.of());
    }
}
