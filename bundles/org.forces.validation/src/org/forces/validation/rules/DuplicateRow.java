package org.forces.validation.rules;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.Relation;
import org.forces.model.schema.StructType;
import org.forces.model.source.Origin;
import org.forces.model.source.Repeats;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.IntValue;
import org.forces.model.value.Value;
import org.forces.validation.Severity;

/** {@code table.duplicate}, a warning: a row is never used, since an earlier one matches the same packets. */
final class DuplicateRow implements Advice {
    /** One field of a table's key. */
    private record Part(
            String name, Table.Column column, @Nullable PrefixColumns prefix) {
        @Nullable
        Object of(Value row) {
            PrefixColumns pair = prefix;
            return pair == null ? column.cell(row) : pair.bits(row).masked();
        }

        long hash(Value row) {
            PrefixColumns pair = prefix;
            if (pair == null) {
                Value cell = column.cell(row);
                return cell instanceof IntValue(long number) ? number : Objects.hashCode(cell);
            }
            PrefixColumns.Bits bits = pair.bits(row).masked();
            return mix(mix(bits.high()) + bits.low()) + bits.length();
        }

        String text(Table table, Value row) {
            PrefixColumns pair = prefix;
            return pair == null
                    ? table.describe(name, row)
                    : pair.text(pair.bits(row).masked());
        }
    }

    @Override
    public void check(Review review) {
        review.relations.forEach(Relation.Unique.class, (lfb, unique) -> {
            Table table = Table.of(lfb, unique.table());
            if (table.rows().size() < 2) {
                return;
            }
            List<Part> key =
                    unique.fields().stream().map(name -> part(table, name)).toList();
            table.report(
                    review,
                    Severity.WARNING,
                    "table.duplicate",
                    Scan.once(table, unique, "", hits -> find(table.rows(), key, hits)),
                    hit -> {
                        IntFunction<Origin> origins = lfb.rowOrigins(unique.table());
                        Origin first = origins.apply(hit.other());
                        boolean sameFile =
                                first.file().equals(origins.apply(hit.index()).file());
                        return "this row is never used, since row " + Integer.toUnsignedString(hit.other())
                                + (first.line() == 0
                                        ? ""
                                        : sameFile ? " (line " + first.line() + ")" : " (" + first + ")")
                                + " comes first and is also for "
                                + key.stream()
                                        .map(part -> part.text(table, hit.row()))
                                        .collect(Collectors.joining(", "))
                                + "; remove one of them";
                    });
        });
    }

    private static Part part(Table table, String name) {
        Table.Column column = table.column(name);
        if (table.rowType() instanceof StructType row
                && row.prefixOf(column.position()).isPresent()) {
            return new Part(
                    name,
                    column,
                    new PrefixColumns(row, row.prefixOf(column.position()).orElseThrow()));
        }
        return new Part(name, column, null);
    }

    /** Open addressing on arrays, since a HashMap would take more room than a table of routes itself. */
    private static void find(ArrayValue rows, List<Part> key, Repeats<Scan.Hit> hits) {
        int[] indexes = new int[rows.size()];
        int[] hashes = new int[rows.size()];
        int[] count = {0};
        rows.forEach((index, row) -> {
            long hash = 0;
            for (int i = 0; i < key.size(); i++) {
                hash = mix(hash + key.get(i).hash(row));
            }
            indexes[count[0]] = index;
            hashes[count[0]++] = (int) hash;
        });
        // A slot holds a row's place plus one. In a tight loop of its own, many cache misses are under way at once.
        int[] slots = new int[2 * Integer.highestOneBit(rows.size() + rows.size() / 2)];
        for (int i = 0; i < hashes.length; i++) {
            int at = hashes[i] & slots.length - 1;
            while (slots[at] != 0
                    && !(hashes[slots[at] - 1] == hashes[i]
                            && agree(key, rows.get(indexes[i]), rows.get(indexes[slots[at] - 1])))) {
                at = at + 1 & slots.length - 1;
            }
            if (slots[at] == 0) {
                slots[at] = i + 1;
            } else {
                hits.add(new Scan.Hit(indexes[i], rows.get(indexes[i]), indexes[slots[at] - 1]));
            }
        }
    }

    private static boolean agree(List<Part> key, Value row, Value other) {
        return key.stream().allMatch(part -> Objects.equals(part.of(row), part.of(other)));
    }

    /** The finalizer of SplitMix64. */
    private static long mix(long bits) {
        long mixed = (bits ^ bits >>> 30) * 0xBF58_476D_1CE4_E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D0_49BB_1331_11EBL;
        return mixed ^ mixed >>> 31;
    }
}
