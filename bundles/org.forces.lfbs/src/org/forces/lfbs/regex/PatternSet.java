package org.forces.lfbs.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;

/** The compiled patterns of one LFB, and how often each has matched. */
final class PatternSet {
    static final int MAX_PATTERNS = 4096;

    /** Bytes that the patterns may stand for in all, with counted repetitions written out. */
    static final int MAX_SIZE = 200_000;

    private final int[] rows;
    private final long[] counts;
    private final Automaton[] automata;
    private final Expression[] others;
    private final int longestMatch;

    PatternSet(ArrayValue patterns) {
        if (patterns.size() > MAX_PATTERNS) {
            throw new IllegalArgumentException("there are more than " + MAX_PATTERNS + " patterns");
        }
        rows = patterns.indexes();
        counts = new long[rows.length];
        List<Expression> all = new ArrayList<>();
        Map<String, Shape> knownClasses = new HashMap<>();
        long size = 0;
        for (Value pattern : patterns.values()) {
            all.add(new Expression(all.size(), pattern.asString(), knownClasses));
            size += Math.max(all.getLast().shape.size(), pattern.asString().length());
            if (size > MAX_SIZE) {
                throw new IllegalArgumentException("together the patterns stand for more than " + MAX_SIZE + " bytes");
            }
        }
        longestMatch = all.stream().mapToInt(each -> each.shape.longest()).max().orElse(0);

        AutomatonBuilder builder = new AutomatonBuilder();
        List<Automaton> built = new ArrayList<>();
        List<Expression> left = new ArrayList<>();
        for (Expression each : all) {
            if (!each.exact) {
                each.filter = builder.build(List.of(each));
                left.add(each);
            }
        }
        group(all.stream().filter(each -> each.exact).toList(), builder, built, left);
        for (Expression each : left) {
            if (each.filter == null) {
                each.filter = builder.buildLoosely(each);
            }
        }
        automata = built.toArray(Automaton[]::new);
        others = left.toArray(Expression[]::new);
    }

    /** Puts patterns in as few automata as fit. One that fits none is left to RE2/J. */
    private static void group(
            List<Expression> some, AutomatonBuilder builder, List<Automaton> built, List<Expression> left) {
        Automaton automaton = some.isEmpty() ? null : builder.build(some);
        if (automaton != null) {
            built.add(automaton);
        } else if (some.size() <= 1) {
            left.addAll(some);
        } else {
            group(some.subList(0, some.size() / 2), builder, built, left);
            group(some.subList(some.size() / 2, some.size()), builder, built, left);
        }
    }

    /** No match is longer, so no more overlap is needed. */
    int longestMatch() {
        return longestMatch;
    }

    /** The row of a pattern that matches, or -1. */
    long search(Window window) {
        for (Automaton automaton : automata) {
            int found = automaton.search(window.bytes, window.start, window.own, window.end);
            if (found >= 0) {
                return count(found);
            }
        }
        for (Expression expression : others) {
            if (expression.matches(window)) {
                return count(expression.number);
            }
        }
        return -1;
    }

    Value counts() {
        ArrayValue.Builder table = ArrayValue.builder();
        for (int i = 0; i < rows.length; i++) {
            table.put(rows[i], Value.of(counts[i]));
        }
        return table.build();
    }

    void resetCounts() {
        Arrays.fill(counts, 0);
    }

    private long count(int number) {
        counts[number]++;
        return Integer.toUnsignedLong(rows[number]);
    }
}
