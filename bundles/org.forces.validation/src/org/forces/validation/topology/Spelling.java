package org.forces.validation.topology;

import java.util.Collection;
import java.util.Optional;
import org.forces.model.schema.Names;

/** Finds the name that a typo stands for. */
public final class Spelling {
    private static final int MOST_EDITS = 3;
    private static final int LONGEST_NAME = 100;

    private Spelling() {}

    /** The first of the closest names, if any is close. A name that only lacks its prefix, as in "Ext-", is close. */
    public static Optional<String> nearest(String typed, Collection<String> names) {
        String wanted = Names.fold(typed);
        if (wanted.isEmpty() || wanted.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        int best = Math.clamp(wanted.length() / 3, 1, MOST_EDITS) + 1;
        Optional<String> found = Optional.empty();
        for (String name : names) {
            String folded = Names.fold(name);
            int edits = folded.endsWith("-" + wanted)
                    ? 1
                    : Math.abs(folded.length() - wanted.length()) >= best ? best : edits(wanted, folded);
            if (edits < best) {
                best = edits;
                found = Optional.of(name);
            }
        }
        return found;
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
