package org.forces.model.graph;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.forces.model.schema.LfbClass;

/**
 * A row of {@code FEObject.SupportedLFBs} (RFC 5812, 5.2.2). What is absent sets no limit.
 *
 * @param canOccurAfters the classes that may feed this one
 * @param canOccurBefores the classes that this one may feed
 */
public record SupportedLfb(
        String name,
        int classId,
        String version,
        OptionalLong occurrenceLimit,
        List<PortLimit> portLimits,
        Optional<List<Adjacency>> canOccurAfters,
        Optional<List<Adjacency>> canOccurBefores,
        List<Integer> useableParents) {
    /** How many ports a group may have. */
    public record PortLimit(String group, OptionalLong min, OptionalLong max) {}

    /** A class that may be a neighbour, through the named ports of the limited class; through any if none is named. */
    public record Adjacency(int neighborClassId, List<String> viaPorts) {
        public Adjacency {
            viaPorts = List.copyOf(viaPorts);
        }
    }

    public SupportedLfb {
        portLimits = List.copyOf(portLimits);
        canOccurAfters = canOccurAfters.map(List::copyOf);
        canOccurBefores = canOccurBefores.map(List::copyOf);
        useableParents = List.copyOf(useableParents);
    }

    /** A class that is supported with no limit. */
    public static SupportedLfb of(LfbClass lfbClass) {
        return new SupportedLfb(
                lfbClass.name(),
                lfbClass.id(),
                lfbClass.version(),
                OptionalLong.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                List.of());
    }
}
