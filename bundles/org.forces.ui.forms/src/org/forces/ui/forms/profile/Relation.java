package org.forces.ui.forms.profile;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.forces.model.graph.FeCapabilities;

/**
 * One of the lists of class IDs that each row of a table has: what the matrix shows.
 *
 * @param verb completes "A ... B", as in "may run beside"
 * @param optional whether the list may be absent, which allows every class
 * @param converse the place among the table's relations of the list that must agree from the other side
 */
record Relation(
        String verb,
        boolean optional,
        int converse,
        BiFunction<FeCapabilities, Integer, Optional<List<Integer>>> list,
        Setter setter) {
    /** Replaces the list of one class. */
    @FunctionalInterface
    interface Setter {
        FeCapabilities with(FeCapabilities fe, int classId, Optional<List<Integer>> list);
    }

    boolean allows(FeCapabilities fe, int classId, int other) {
        return list.apply(fe, classId).map(ids -> ids.contains(other)).orElse(true);
    }

    /** An absent list becomes one of {@code all} the table's classes before one is taken out. */
    FeCapabilities with(FeCapabilities fe, int classId, int other, boolean allowed, List<Integer> all) {
        if (allows(fe, classId, other) == allowed) {
            return fe;
        }
        Stream<Integer> rest = list.apply(fe, classId).orElse(all).stream().filter(id -> id != other);
        return setter.with(
                fe,
                classId,
                Optional.of(Stream.concat(rest, allowed ? Stream.of(other) : Stream.empty())
                        .toList()));
    }
}
