package org.forces.validation.rules;

import java.util.List;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Component;
import org.forces.model.schema.StructType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.validation.Severity;

/** {@code table.host-bits}, a warning: an address has bits past its prefix's length, so one of the two is mistyped. */
final class HostBits implements Advice {
    @Override
    public void check(Review review) {
        for (Instance lfb : review.graph.instances()) {
            List<Component> components = lfb.values().type().fields();
            for (int i = 0; i < components.size(); i++) {
                Value value = lfb.values().at(i);
                if (value instanceof ArrayValue || value instanceof StructValue) {
                    Table table = Table.of(lfb, components.get(i).name());
                    if (table.rowType() instanceof StructType row) {
                        row.prefixes().forEach(prefix -> check(review, table, new PrefixColumns(row, prefix)));
                    }
                }
            }
        }
    }

    private static void check(Review review, Table table, PrefixColumns columns) {
        table.report(
                review,
                Severity.WARNING,
                "table.host-bits",
                Scan.rows(
                        table,
                        columns.prefix(),
                        "",
                        () -> row -> columns.bits(row).hasHostBits()),
                hit -> {
                    PrefixColumns.Bits bits = columns.bits(hit.row());
                    return columns.text(bits) + " has bits past its length, so it stands for "
                            + columns.text(bits.masked()) + (bits.length() == 0 ? ", which is every address" : "")
                            + "; write that, or mend the length";
                });
    }
}
