package org.forces.ce.deploy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.forces.ce.access.Target;
import org.forces.ce.access.Write;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.protocol.value.ValueCodec;

/** Plans the change of one component. */
final class ValueDiff {
    private static final int LONGEST_TEXT = 200;

    private ValueDiff() {}

    /** @param now empty for a new LFB, and for a component that cannot be read */
    static void plan(
            String lfb, Target target, Optional<Value> now, Value wanted, List<Change> changes, List<Write> writes) {
        if (target.type().actual() instanceof ArrayType type && !type.fixed()) {
            TableDiff diff = smallest(target, type, now.orElse(ArrayValue.EMPTY).asArray(), wanted.asArray());
            describe(lfb, diff, changes);
            // A table that cannot be read may hold rows that the design no longer has.
            if (!target.path().access().readable()
                    || diff.size() > TableDiff.FEW_ROWS
                            && diff.size() > 2L * wanted.asArray().size()) {
                writes.add(new Write.Replace(target, wanted));
            } else {
                writes.addAll(diff.deletes());
                writes.addAll(diff.sets());
            }
        } else if (!now.equals(Optional.of(wanted))) {
            changes.add(change(lfb, target, now, Optional.of(wanted)));
            writes.add(
                    isSettable(target.type(), wanted)
                            ? new Write.Replace(target, wanted)
                            : new Write.Delete(target, List.of()));
            if (!ValueCodec.isWhole(wanted)) {
                deleteAbsent(target, now.orElseGet(() -> Values.defaultOf(target.type())), wanted, writes);
            }
        }
    }

    /**
     * A line that is added to or taken from a CSV file renumbers every row after it. Where the LFB finds rows by a
     * key alone, they can stay at the indexes that they have on the FE.
     */
    private static TableDiff smallest(Target target, ArrayType type, ArrayValue before, ArrayValue after) {
        TableDiff byIndex = TableDiff.byIndex(target, before, after);
        Optional<Function<Value, Object>> key = SearchKeys.of(type);
        if (byIndex.size() <= TableDiff.FEW_ROWS || before.isEmpty() || key.isEmpty()) {
            return byIndex;
        }
        TableDiff byKey = TableDiff.byContent(target, before, after.values(), key.get());
        // Where two rows have one key, their order decides between them, and matching by key would lose one.
        boolean sound = byKey.sizeAfter() == after.size() && byKey.written().nextIndex() <= type.length();
        return sound && byKey.size() < byIndex.size() ? byKey : byIndex;
    }

    private static void describe(String lfb, TableDiff diff, List<Change> changes) {
        Target table = diff.table();
        if (diff.size() > TableDiff.FEW_ROWS) {
            String text = "%s.%s: %d rows set, %d deleted"
                    .formatted(
                            lfb,
                            table.path().text(),
                            diff.written().size(),
                            diff.removed().size());
            changes.add(Change.ofLfb(Change.Kind.VALUE, lfb, text, diff.size()));
            return;
        }
        diff.removed()
                .forEach((index, row) ->
                        changes.add(change(lfb, table.child(index), Optional.of(row), Optional.empty())));
        diff.written()
                .forEach((index, row) -> changes.add(
                        change(lfb, table.child(index), diff.before().find(index), Optional.of(row))));
    }

    private static Change change(String lfb, Target target, Optional<Value> before, Optional<Value> after) {
        String text = before.map(old -> ": " + text(target, old) + " -> ").orElse(" = ")
                + after.map(value -> text(target, value)).orElse("(deleted)");
        return Change.ofLfb(Change.Kind.VALUE, lfb, lfb + "." + target.path().text() + text, 1);
    }

    private static String text(Target target, Value value) {
        String text = Notation.format(target.type(), value);
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    }

    /** A default of zero may lie outside its own type's range; then only DEL can bring it back. */
    private static boolean isSettable(DataType type, Value value) {
        try {
            Values.check(type, value);
            return true;
        } catch (ValueException e) {
            return false;
        }
    }

    /** SPARSEDATA leaves alone what it does not name, so what must go is deleted by its path. */
    private static void deleteAbsent(Target target, Value before, Value after, List<Write> writes) {
        int[] parts = switch (before) {
            case StructValue struct ->
                struct.type().fields().stream().mapToInt(Component::id).toArray();
            case ArrayValue table -> table.indexes();
            default -> new int[0];
        };
        for (int id : parts) {
            Values.get(before, IdPath.of(id))
                    .ifPresent(old -> Values.get(after, IdPath.of(id))
                            .ifPresentOrElse(
                                    kept -> deleteAbsent(target.child(id), old, kept, writes),
                                    () -> writes.add(new Write.Delete(target.child(id), List.of()))));
        }
    }
}
