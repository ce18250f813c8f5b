package org.forces.validation.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Port;
import org.forces.model.schema.Relation;
import org.forces.validation.Severity;

/** {@code table.unlinked-output}, a warning: a row sends packets to an output that has no link. */
final class UnlinkedOutput implements Advice {
    @Override
    public void check(Review review) {
        // Any misspelt link may be the one that is missed.
        if (review.topology.suspectEdges().isEmpty()) {
            review.relations.forEach(Relation.Output.class, (lfb, output) -> check(review, lfb, output));
        }
    }

    private static void check(Review review, Instance lfb, Relation.Output output) {
        List<Connection> links = review.graph.linksFrom(lfb.name());
        Set<Long> linked = links.stream()
                .filter(link -> link.from().port().equalsIgnoreCase(output.port()))
                .map(link -> Integer.toUnsignedLong(link.from().index()))
                .collect(Collectors.toSet());
        boolean group = lfb.lfbClass()
                .flatMap(type -> type.output(output.port()))
                .filter(Port::group)
                .isPresent();
        if (links.isEmpty() && review.graph.linksTo(lfb.name()).isEmpty() || !group && !linked.isEmpty()) {
            return;
        }
        Table table = Table.of(lfb, output.field().component());
        Table.Column choice = table.column(output.field().name());
        table.report(
                review,
                Severity.WARNING,
                "table.unlinked-output",
                Scan.rows(
                        table,
                        output,
                        linked,
                        () -> row -> group
                                ? !linked.contains(choice.number(row)) && choice.cell(row) != null
                                : choice.number(row) != 0),
                hit -> table.describe(output.field().name(), hit.row()) + " sends packets to " + lfb + "."
                        + output.port()
                        + (group ? "[" + choice.number(hit.row()) + "]" : "")
                        + ", which has no link, so they are dropped; link it, or change the row");
    }
}
