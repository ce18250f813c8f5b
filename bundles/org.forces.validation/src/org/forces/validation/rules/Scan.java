package org.forces.validation.rules;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.source.Repeats;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;

/** Finds the rows that have a mistake. An editor checks after every edit, so a large table's answers are remembered. */
final class Scan {
    private static final int LARGE = 1000;
    private static final int MOST_REMEMBERED = 256;
    private static final Deque<Answer> ANSWERS = new ArrayDeque<>();

    /** @param other the index of another row that the mistake is about, where there is one */
    record Hit(int index, Value row, int other) {}

    /** What it was asked may hold other tables, which must not keep the heap full. */
    private record Answer(
            WeakReference<ArrayValue> rows, Object check, SoftReference<Object> context, Repeats<Hit> hits) {}

    private Scan() {}

    /** As {@link #once}, for a mistake that shows in each row by itself. */
    static Repeats<Hit> rows(Table table, Object check, Object context, Supplier<Predicate<Value>> wrong) {
        return once(table, check, context, hits -> {
            Predicate<Value> test = wrong.get();
            table.rows().forEach((index, row) -> {
                if (test.test(row)) {
                    hits.add(new Hit(index, row, index));
                }
            });
        });
    }

    /**
     * @param check what tells this search from others in the same table
     * @param context all else that the answer depends on
     */
    static Repeats<Hit> once(Table table, Object check, Object context, Consumer<Repeats<Hit>> search) {
        ArrayValue rows = table.rows();
        Object question = List.of(check, table.rowType());
        Repeats<Hit> hits = rows.size() > LARGE ? recall(rows, question, context) : null;
        if (hits == null) {
            hits = new Repeats<>();
            search.accept(hits);
        }
        if (rows.size() > LARGE) {
            remember(new Answer(new WeakReference<>(rows), question, new SoftReference<>(context), hits));
        }
        return hits;
    }

    /** A file's table with a few rows set on top is new after each edit, but so like the last that it compares quickly. */
    private static synchronized @Nullable Repeats<Hit> recall(ArrayValue rows, Object check, Object context) {
        for (Answer answer : ANSWERS) {
            if (answer.check.equals(check) && context.equals(answer.context.get()) && rows.equals(answer.rows.get())) {
                return answer.hits;
            }
        }
        return null;
    }

    private static synchronized void remember(Answer answer) {
        ANSWERS.removeIf(old ->
                old.rows.refersTo(null) || old.rows.refersTo(answer.rows.get()) && old.check.equals(answer.check));
        ANSWERS.addFirst(answer);
        if (ANSWERS.size() > MOST_REMEMBERED) {
            ANSWERS.removeLast();
        }
    }
}
