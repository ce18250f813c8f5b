package org.forces.validation;

import java.util.Optional;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.validation.rules.Review;
import org.forces.validation.rules.Rules;

/**
 * Answers "may this link be made, and if not why" from the validator's rules. Make one when a drag starts: that costs
 * about one validation, and each answer after it is quick. For one thread at a time.
 *
 * <p>A link is refused if it is wrong in itself, never because the design is unfinished: links may be drawn in any order.
 */
public final class LinkAdvisor {
    private final Review review;

    private LinkAdvisor(Graph design, FeCapabilities fe) {
        review = new Review(design, fe, Optional.empty());
    }

    public static LinkAdvisor of(Graph design, FeCapabilities fe) {
        return new LinkAdvisor(design, fe);
    }

    /** For moving an end of an existing link, which is judged as if it had been removed. */
    public static LinkAdvisor replacing(Graph design, FeCapabilities fe, Connection moved) {
        return of(
                design.withLinks(design.links().stream()
                        .filter(link ->
                                !(link.from().equals(moved.from()) && link.to().equals(moved.to())))
                        .toList()),
                fe);
    }

    /** The error that forbids the link; empty if it may be made. */
    public Optional<Problem> refusal(Endpoint from, Endpoint to) {
        return Rules.refusal(review, new Connection(from, to));
    }
}
