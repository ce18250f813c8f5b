package org.forces.validation.rules;

import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.schema.Relation;
import org.forces.model.schema.StructType;
import org.forces.validation.Severity;

/** {@code lfb.value}: the top of a range lies below its bottom, such as a meter's peak rate below its committed rate. */
final class ReversedRange implements Rule {
    @Override
    public void check(Review review) {
        review.relations.forEach(Relation.AtLeast.class, (lfb, range) -> {
            Table table = Table.of(lfb, range.field().component());
            Table.Column top = table.column(range.field().name());
            Table.Column bottom = table.column(range.other());
            IntKind kind = top.position() >= 0
                            && ((StructType) table.rowType())
                                            .fields()
                                            .get(top.position())
                                            .type()
                                            .actual()
                                    instanceof IntType type
                    ? type.kind()
                    : IntKind.UINT64;
            table.report(
                    review,
                    Severity.ERROR,
                    "lfb.value",
                    Scan.rows(
                            table,
                            range,
                            "",
                            () -> row -> top.number(row) != 0 && kind.compare(top.number(row), bottom.number(row)) < 0),
                    hit -> table.describe(range.field().name(), hit.row()) + " is below "
                            + table.describe(range.other(), hit.row()) + "; raise it, or leave it out");
        });
    }
}
