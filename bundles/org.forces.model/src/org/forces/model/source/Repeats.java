package org.forces.model.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/** The rows that share one mistake. Only the first few are kept, since a table may have millions. */
public final class Repeats<T> {
    private static final int MOST_SHOWN = 5;

    private final List<T> shown = new ArrayList<>();
    private int more;

    public void add(T row) {
        if (shown.size() < MOST_SHOWN) {
            shown.add(row);
        } else {
            more++;
        }
    }

    /** Gives each kept row with the end of its message: nothing, or for the last, how many were left out. */
    public void forEach(BiConsumer<T, String> report) {
        String rest = more == 0
                ? ""
                : String.format(Locale.ROOT, " (and %,d more %s like it)", more, more == 1 ? "row" : "rows");
        for (int i = 0; i < shown.size(); i++) {
            report.accept(shown.get(i), i == shown.size() - 1 ? rest : "");
        }
    }
}
