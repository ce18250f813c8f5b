package org.forces.validation.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Relation;
import org.forces.model.value.BoolValue;
import org.forces.validation.topology.Classes;

/** The relations that the classes of one design declare. */
final class Relations {
    private final Map<LfbClass, List<Relation>> byClass = new HashMap<>();
    private final List<Instance> declaring;

    Relations(Graph graph) {
        declaring = graph.instances().stream().filter(lfb -> !of(lfb).isEmpty()).toList();
    }

    /** Visits each relation of one kind, in each LFB whose values could all be read. */
    <R extends Relation> void forEach(Class<R> kind, BiConsumer<Instance, R> visitor) {
        for (Instance lfb : declaring) {
            for (Relation relation : of(lfb)) {
                if (kind.isInstance(relation) && isLegible(lfb)) {
                    visitor.accept(lfb, kind.cast(relation));
                }
            }
        }
    }

    <R extends Relation> Stream<R> of(Instance lfb, Class<R> kind) {
        return of(lfb).stream().filter(kind::isInstance).map(kind::cast);
    }

    /** Whether the table is empty, and {@link EmptyTable} says so. That explains each row that is looked for in vain. */
    boolean lacksRows(Table table) {
        return table.rows().isEmpty()
                && of(table.lfb(), Relation.Needed.class)
                        .anyMatch(needed ->
                                needed.table().equals(table.component().name()));
    }

    static boolean isLegible(Instance lfb) {
        return lfb.assignments().stream().allMatch(set -> set.error().isEmpty());
    }

    /** Whether a boolean component is true, or an output leads somewhere that is more than a way to drop. */
    static boolean holds(Review review, Instance lfb, String unless) {
        return !unless.isEmpty()
                && (lfb.value(unless).filter(BoolValue.TRUE::equals).isPresent()
                        || review.graph.linksFrom(lfb.name()).stream()
                                .anyMatch(link -> link.from().port().equalsIgnoreCase(unless)
                                        && !link.to().port().equalsIgnoreCase(Classes.INVALID_IN)
                                        && review.graph
                                                .instance(link.to().lfb())
                                                .filter(to -> to.isA(Classes.DROP))
                                                .isEmpty()));
    }

    /** An RFC's own XML declares nothing, but the FE runs the built-in class in its place. */
    private List<Relation> of(Instance lfb) {
        return lfb.lfbClass()
                .map(known -> byClass.computeIfAbsent(
                        known,
                        type -> type.relations().isEmpty()
                                ? Catalog.builtIn()
                                        .lfbClass(type.id())
                                        .filter(type::equals)
                                        .orElse(type)
                                        .relations()
                                : type.relations()))
                .orElse(List.of());
    }
}
