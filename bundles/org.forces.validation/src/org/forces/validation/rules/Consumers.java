package org.forces.validation.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import org.forces.model.graph.Instance;
import org.forces.model.schema.MetadataDef;
import org.forces.model.schema.Relation;
import org.forces.model.value.BoolValue;
import org.forces.model.value.IntValue;
import org.forces.validation.flow.Needs;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;

/** Follows metadata along the links to the tables in which it names a row. */
final class Consumers {
    /** A table that is searched by index, or by a key field. */
    record Target(Table table, String key) {
        LongPredicate holds() {
            if (key.isEmpty()) {
                return index -> index >>> Integer.SIZE == 0
                        && table.rows().find((int) index).isPresent();
            }
            long[] keys = table.rows().values().stream()
                    .mapToLong(table.column(key)::number)
                    .sorted()
                    .toArray();
            return value -> Arrays.binarySearch(keys, value) >= 0;
        }

        @Override
        public String toString() {
            return table + (key.isEmpty() ? "" : " by its " + key);
        }
    }

    private final Review review;
    private final Map<List<Object>, List<Target>> known = new HashMap<>();

    Consumers(Review review) {
        this.review = review;
    }

    /** The name of the metadata by which an LFB searches a table. */
    static Optional<String> metadata(Review review, Instance lfb, Relation.Lookup lookup) {
        return lookup.metadata().isEmpty()
                ? review.graph.catalog().metadata(metadataId(lfb, lookup)).map(MetadataDef::name)
                : Optional.of(lookup.metadata());
    }

    static int metadataId(Instance lfb, Relation.Lookup lookup) {
        return lfb.value(lookup.metadataIdIn()).orElse(BoolValue.FALSE) instanceof IntValue(long id) ? (int) id : 0;
    }

    /**
     * The first table on each path from some links. Which path a packet takes is not known, so a value need be in only one
     * of them. None if a packet may do without: its path leaves the FE, replaces the metadata or expects misses.
     */
    List<Target> after(List<Edge> starts, String metadata) {
        return starts.stream().anyMatch(Edge::isSuspect)
                ? List.of()
                : known.computeIfAbsent(
                        List.of(starts.stream().map(Edge::to).toList(), metadata), _ -> search(starts, metadata));
    }

    private List<Target> search(List<Edge> starts, String metadata) {
        List<Target> found = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        Deque<Edge> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            Node node = pending.remove().to();
            if (!seen.add(node)) {
                continue;
            }
            Instance lfb = node.instance();
            List<Relation.Lookup> lookups = review.relations
                    .of(lfb, Relation.Lookup.class)
                    .filter(lookup -> metadata(review, lfb, lookup)
                            .filter(metadata::equals)
                            .isPresent())
                    .toList();
            if (node.role() == Role.EXIT || !node.hasKnownClass() || !Relations.isLegible(lfb)) {
                return List.of();
            }
            for (Relation.Lookup lookup : lookups) {
                Table table = Table.of(lfb, lookup.table());
                if (review.relations.lacksRows(table) || Relations.holds(review, lfb, lookup.unless())) {
                    return List.of();
                }
                found.add(new Target(table, lookup.key()));
            }
            for (Edge edge : node.out()) {
                if (lookups.isEmpty() && !edge.isException()) {
                    if (edge.isSuspect()
                            || edge.output()
                                    .filter(port -> !Needs.isMetBy(Set.of(metadata), port))
                                    .isEmpty()) {
                        return List.of();
                    }
                    pending.add(edge);
                }
            }
        }
        return found;
    }
}
