package org.forces.validation.rules;

import org.forces.model.schema.Relation;
import org.forces.validation.Problem;

/** {@code table.empty}, a warning: packets reach an LFB that refuses them for want of any row. */
final class EmptyTable implements Advice {
    @Override
    public void check(Review review) {
        review.relations.forEach(Relation.Needed.class, (lfb, needed) -> {
            Table table = Table.of(lfb, needed.table());
            if (table.rows().isEmpty()
                    && !review.graph.linksTo(lfb.name()).isEmpty()
                    && !Relations.holds(review, lfb, needed.unless())) {
                String other = needed.unless().isEmpty()
                        ? ""
                        : (lfb.value(needed.unless()).isPresent() ? ", or set " : ", or link ") + needed.unless();
                review.report(Problem.error(
                                "table.empty",
                                lfb,
                                table + " is empty, so no packet finds a match there; add rows" + other)
                        .asWarning()
                        .at(lfb.originOf(needed.table())));
            }
        });
    }
}
