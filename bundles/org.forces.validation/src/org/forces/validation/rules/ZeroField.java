package org.forces.validation.rules;

import java.util.List;
import java.util.function.Predicate;
import org.forces.model.schema.Relation;
import org.forces.model.value.Value;
import org.forces.validation.Severity;

/** {@code table.zero}, a warning: a field is 0 where that cannot be meant, such as a meter's burst. */
final class ZeroField implements Advice {
    @Override
    public void check(Review review) {
        review.relations.forEach(Relation.Nonzero.class, (lfb, rule) -> {
            Table table = Table.of(lfb, rule.field().component());
            table.report(
                    review,
                    Severity.WARNING,
                    "table.zero",
                    Scan.rows(table, rule, "", () -> isWrong(table, rule)),
                    _ -> (rule.field().name().isEmpty()
                                    ? "the value"
                                    : rule.field().name()) + " is 0, and " + rule.because() + "; set it above 0");
        });
    }

    private static Predicate<Value> isWrong(Table table, Relation.Nonzero rule) {
        Table.Column field = table.column(rule.field().name());
        List<Table.Column> when = rule.when().stream().map(table::column).toList();
        List<Table.Column> unless = rule.unless().stream().map(table::column).toList();
        return row -> field.number(row) == 0
                && field.cell(row) != null
                && when.stream().allMatch(other -> other.number(row) != 0)
                && unless.stream().allMatch(other -> other.number(row) == 0);
    }
}
