package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.model.files.FeProfile;
import org.forces.model.graph.Connection;
import org.forces.validation.Problem;
import org.forces.validation.topology.Edge;

/** Every rule, causes before their effects: a rule keeps quiet about what an earlier one has explained. */
public final class Rules {
    private static final List<Rule> ALL = List.of(
            new UnknownClass(),
            new DuplicateLfb(),
            new BadValue(false),
            new ReversedRange(),
            new BadPattern(),
            new DoubtfulPattern(),
            new ShortOverlap(),
            new MissingLfb(),
            new MissingPort(),
            new FanOut(),
            new FixedTopology(),
            new NoParallelism(),
            new UnsupportedClass(),
            new NeedsPlugin(),
            new OccurrenceLimit(),
            new Cycle(),
            new Unmerged(),
            new LoneMerger(),
            new InvalidUnwired(),
            new ForeignInput(),
            new PlainNesting(),
            new ParallelClass(),
            new ChunkFrame(),
            new ParallelLimit(),
            new ParallelOrder(),
            new ParallelWith(),
            new ChunkSize(),
            new FrameMismatch(),
            new MissingMetadata(),
            new Adjacency(),
            new PortCount(),
            new JavaFeLimits(),
            new SetupValue(),
            new WriteConflict(),
            new UnevenBranches(),
            new AdminDown(),
            new EmptyTable(),
            new AbsentKey(),
            new MissingRow(),
            new UnlinkedOutput(),
            new DuplicateRow(),
            new HostBits(),
            new ZeroField());

    private Rules() {}

    public static List<Problem> check(Review review) {
        return check(review, ALL.stream());
    }

    /** Every error, and some of the warnings. */
    public static List<Problem> checkForErrors(Review review) {
        return check(review, ALL.stream().filter(rule -> !(rule instanceof Advice)));
    }

    private static List<Problem> check(Review review, Stream<Rule> rules) {
        rules.filter(rule -> rule.concerns(review.fe)).forEach(rule -> rule.check(review));
        return review.problems();
    }

    /** The problems of a profile's {@code lfb} elements. */
    public static List<Problem> check(FeProfile profile) {
        Review review = new Review(profile.graph(), profile.capabilities(), Optional.empty());
        List.of(new UnknownClass(), new BadValue(true), new ProfileSense()).forEach(rule -> rule.check(review));
        return review.problems();
    }

    /** The first error that a new link would be. */
    public static Optional<Problem> refusal(Review review, Connection link) {
        Optional<Problem> dangling = MissingLfb.refusal(review, link);
        if (dangling.isPresent()) {
            return dangling;
        }
        Edge imagined = review.topology.imagine(link);
        return ALL.stream()
                .flatMap(rule -> rule.refusal(review, imagined).stream())
                .filter(Problem::isError)
                .findFirst();
    }
}
