package org.forces.validation.rules;

import java.util.List;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Instance;
import org.forces.validation.Problem;

/** {@code fe.profile}: a profile's capabilities contradict themselves or the libraries. */
final class ProfileSense implements Rule {
    private static final String CODE = "fe.profile";

    @Override
    public void check(Review review) {
        review.fe
                .chunkLimits()
                .filter(limits -> limits.min().orElse(1) > limits.max())
                .ifPresent(limits -> review.report(problem(
                        review,
                        FeCapabilities.CHUNK_SIZES,
                        limits.max() == 0
                                ? "MaxChunkSize is missing or 0, so no chunk size fits; give the largest size that the FE takes"
                                : "MinChunkSize is above MaxChunkSize, so no chunk size fits; swap them")));
        review.fe
                .supportedLfbs()
                .orElse(List.of())
                .forEach(row -> checkName(review, FeCapabilities.SUPPORTED_LFBS, row.name(), row.classId()));
        review.fe
                .parallelLfbs()
                .orElse(List.of())
                .forEach(row -> checkName(review, FeCapabilities.PARALLEL_LFBS, row.name(), row.classId()));
    }

    /** The ID counts, so a row with another known class's ID limits the wrong one. */
    private static void checkName(Review review, String table, String name, int classId) {
        review.graph
                .catalog()
                .lfbClass(name)
                .filter(named -> named.id() != classId)
                .ifPresent(named -> review.report(problem(
                                review,
                                table,
                                "the row of " + table + " for " + name + " has the LFBClassID "
                                        + Integer.toUnsignedString(classId) + "; set it to "
                                        + Integer.toUnsignedString(named.id()))
                        .asWarning()));
    }

    private static Problem problem(Review review, String capability, String message) {
        Instance owner = review.graph.instances().stream()
                .filter(lfb -> lfb.values().find(capability).isPresent())
                .toList()
                .getLast();
        return Problem.error(CODE, owner, message).at(owner.originOf(capability));
    }
}
