package org.forces.model.graph;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A row of {@code Ext-CoreParallelization.ParallelLFBs} (RFC 7409, 4.3). Lists hold class IDs; an absent one allows all.
 *
 * @param allowedAfters the classes that may follow this one in a branch
 * @param allowedBefores the classes that may precede this one in a branch
 * @param allowedParallel the classes that may run in another branch beside this one
 */
public record ParallelLfb(
        String name,
        int classId,
        String version,
        OptionalLong occurrenceLimit,
        Optional<List<Integer>> allowedAfters,
        Optional<List<Integer>> allowedBefores,
        List<Integer> allowedParallel) {
    public ParallelLfb {
        allowedAfters = allowedAfters.map(List::copyOf);
        allowedBefores = allowedBefores.map(List::copyOf);
        allowedParallel = List.copyOf(allowedParallel);
    }
}
