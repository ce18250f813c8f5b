package org.forces.validation.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Port;
import org.forces.model.schema.Relation;
import org.forces.model.source.Repeats;
import org.forces.validation.Problem;
import org.forces.validation.Severity;
import org.forces.validation.topology.Edge;

/** {@code table.missing-row}, a warning: a field or a port's index names a row that is not there. */
final class MissingRow implements Advice {
    private static final String CODE = "table.missing-row";

    @Override
    public void check(Review review) {
        Consumers consumers = new Consumers(review);
        review.relations.forEach(Relation.Sets.class, (lfb, sets) -> checkDownstream(review, consumers, lfb, sets));
        review.relations.forEach(Relation.Refers.class, (lfb, refers) -> {
            Table target = Table.of(lfb, refers.table());
            if (!review.relations.lacksRows(target)) {
                check(
                        review,
                        Table.of(lfb, refers.field().component()),
                        refers,
                        refers.field().name(),
                        new Table.Column(Table.Column.NOWHERE),
                        Map.of(0L, List.of(new Consumers.Target(target, refers.key()))));
            }
        });
        review.relations.forEach(Relation.Input.class, (lfb, input) -> checkInputs(review, lfb, input));
    }

    private static void checkDownstream(Review review, Consumers consumers, Instance lfb, Relation.Sets sets) {
        Table table = Table.of(lfb, sets.field().component());
        if (table.rows().isEmpty()) {
            return;
        }
        Optional<Relation.Output> output = review.relations
                .of(lfb, Relation.Output.class)
                .filter(each -> each.field().component().equals(sets.field().component()))
                .findFirst();
        Map<Long, List<Edge>> exits = new HashMap<>();
        for (Edge edge : review.topology.edgesFrom(lfb.name())) {
            if (!edge.isException()) {
                long choice = output.map(each -> choiceOf(edge, each)).orElse(0L);
                exits.computeIfAbsent(choice, _ -> new ArrayList<>()).add(edge);
            }
        }
        Map<Long, List<Consumers.Target>> targets = new HashMap<>();
        exits.forEach((choice, edges) -> targets.put(choice, consumers.after(edges, sets.metadata())));
        targets.values().removeIf(List::isEmpty);
        if (!targets.isEmpty()) {
            Table.Column choice = output.map(each -> table.column(each.field().name()))
                    .orElse(new Table.Column(Table.Column.NOWHERE));
            check(review, table, sets, sets.field().name(), choice, targets);
        }
    }

    /** The value of the field with which a row sends packets along a link; -1 if none does. */
    private static long choiceOf(Edge edge, Relation.Output output) {
        Endpoint from = edge.link().from();
        if (from.port().equalsIgnoreCase(output.port())) {
            return edge.output().filter(Port::group).isPresent() ? Integer.toUnsignedLong(from.index()) : 1;
        }
        return from.port().equalsIgnoreCase(output.otherwise()) ? 0 : -1;
    }

    /** @param targets the tables that a row's field may name a row of, by what the row has in the column {@code choice} */
    private static void check(
            Review review,
            Table table,
            Relation relation,
            String field,
            Table.Column choice,
            Map<Long, List<Consumers.Target>> targets) {
        Table.Column named = table.column(field);
        Repeats<Scan.Hit> hits = Scan.rows(table, relation, context(targets), () -> {
            Map<Long, LongPredicate> holds = new HashMap<>();
            targets.forEach(
                    (exit, tables) -> tables.forEach(each -> holds.merge(exit, each.holds(), LongPredicate::or)));
            return row -> {
                LongPredicate found = holds.get(choice.number(row));
                return found != null && !found.test(named.number(row)) && named.cell(row) != null;
            };
        });
        table.report(
                review,
                Severity.WARNING,
                CODE,
                hits,
                hit -> table.describe(field, hit.row()) + " names no row of "
                        + Words.list(targets.getOrDefault(choice.number(hit.row()), List.of()))
                        + "; add that row, or name another");
    }

    /** The targets without their LFBs, which differ whenever a line is added above them. */
    private static Object context(Map<Long, List<Consumers.Target>> targets) {
        Map<Long, List<?>> context = new HashMap<>();
        targets.forEach((exit, tables) -> context.put(
                exit,
                tables.stream()
                        .map(each -> List.of(each.key(), each.table().rows()))
                        .toList()));
        return context;
    }

    private static void checkInputs(Review review, Instance lfb, Relation.Input input) {
        Table table = Table.of(lfb, input.table());
        for (Connection link : review.graph.linksTo(lfb.name())) {
            if (link.to().port().equalsIgnoreCase(input.port())
                    && table.rows().find(link.to().index()).isEmpty()
                    && !review.relations.lacksRows(table)) {
                review.report(Problem.error(
                                CODE,
                                lfb,
                                "the index of " + link.to() + " names no row of " + table
                                        + "; add that row, or link to another index")
                        .asWarning()
                        .on(link));
            }
        }
    }
}
