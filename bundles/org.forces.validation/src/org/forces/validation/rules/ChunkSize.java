package org.forces.validation.rules;

import java.util.Optional;
import org.forces.model.graph.ChunkLimits;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Instance;
import org.forces.model.value.Value;
import org.forces.validation.Change;
import org.forces.validation.Problem;
import org.forces.validation.topology.Section;

/** {@code parallel.chunk-size}: a Split's ChunkSize is outside MinMaxChunkSize, or is zero. */
final class ChunkSize implements Rule {
    private static final String COMPONENT = "ChunkSize";

    @Override
    public void check(Review review) {
        if (review.fe.parallelLfbs().isEmpty()) {
            return;
        }
        Optional<ChunkLimits> limits = review.fe.chunkLimits();
        long min = Math.max(1, limits.map(known -> known.min().orElse(1)).orElse(1L));
        long max = limits.map(ChunkLimits::max).orElse(Long.MAX_VALUE);
        for (Section section : review.sections.all()) {
            Instance splitter = section.splitter().instance();
            long size = splitter.value(COMPONENT).map(Value::asLong).orElse(min);
            if (section.splits()
                    && (size < min || size > max)
                    && splitter.assignments().stream()
                            .allMatch(set -> set.error().isEmpty())) {
                long nearest = size < min ? min : max;
                String limit = limits.isPresent()
                        ? Words.source(review, FeCapabilities.CHUNK_SIZES) + " allows " + min + " to " + max
                        : "a chunk holds at least one byte";
                review.report(Problem.error(
                                "parallel.chunk-size",
                                splitter,
                                splitter + " cuts chunks of " + size + " bytes, but " + limit + "; set ChunkSize to "
                                        + nearest)
                        .at(splitter.originOf(COMPONENT))
                        .withFix(
                                "Set ChunkSize to " + nearest,
                                new Change.SetValue(splitter.name(), COMPONENT, Long.toString(nearest))));
            }
        }
    }
}
