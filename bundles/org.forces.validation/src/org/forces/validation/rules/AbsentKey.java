package org.forces.validation.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.forces.model.graph.Instance;
import org.forces.model.schema.MetadataTerm;
import org.forces.model.schema.Relation;
import org.forces.validation.Problem;
import org.forces.validation.flow.Needs;
import org.forces.validation.topology.Classes;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;

/** {@code table.metadata}, a warning: an LFB is set to search its table by metadata that no packet brings. */
final class AbsentKey implements Advice {
    @Override
    public void check(Review review) {
        if (!review.topology.suspectEdges().isEmpty()) {
            return;
        }
        Map<String, Set<String>> reached = new HashMap<>();
        review.relations.forEach(Relation.Lookup.class, (lfb, lookup) -> {
            if (lookup.metadataIdIn().isEmpty()
                    || review.graph.linksTo(lfb.name()).isEmpty()) {
                return;
            }
            Optional<String> name = Consumers.metadata(review, lfb, lookup);
            if (name.filter(each -> reached.computeIfAbsent(each, _ -> reachedBy(review, each))
                            .contains(lfb.name()))
                    .isEmpty()) {
                review.report(Problem.error(
                                "table.metadata",
                                lfb,
                                lfb + "." + lookup.metadataIdIn() + " is " + id(Consumers.metadataId(lfb, lookup))
                                        + name.map(each -> ", but nothing before " + lfb + " produces " + each)
                                                .orElse(", which is the ID of no metadata")
                                        + ", so no packet finds a row of " + lookup.table()
                                        + "; set it to the ID of metadata that arrives" + examples(review, lfb))
                        .asWarning()
                        .at(lfb.originOf(lookup.metadataIdIn())));
            }
        });
    }

    /** The LFBs that some path brings the metadata to. */
    private static Set<String> reachedBy(Review review, String metadata) {
        Set<Node> reached = new HashSet<>();
        Deque<Edge> pending = review.topology.edges().stream()
                .filter(edge -> edge.output()
                        .map(port -> Needs.isMetBy(Set.of(metadata), port)
                                || Classes.importsMetadata(edge.from().instance(), port))
                        .orElse(true))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!pending.isEmpty()) {
            Node node = pending.remove().to();
            if (reached.add(node)) {
                pending.addAll(node.out());
            }
        }
        return reached.stream().map(Node::name).collect(Collectors.toSet());
    }

    private static String examples(Review review, Instance lfb) {
        List<String> arriving = review.graph.linksTo(lfb.name()).stream()
                .flatMap(link -> review.graph.output(link.from()).stream())
                .flatMap(port -> port.metadata().stream())
                .flatMap(MetadataTerm::refs)
                .flatMap(ref -> review.graph.catalog().metadata(ref.name()).stream())
                .map(each -> id(each.id()) + " for " + each.name())
                .distinct()
                .toList();
        return arriving.isEmpty() ? "" : ", such as " + Words.list(arriving);
    }

    /** Private IDs start at 0x80000000, and are known in hex. */
    private static String id(int id) {
        return id < 0 ? String.format("0x%08X", id) : Integer.toString(id);
    }
}
