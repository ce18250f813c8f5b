package org.forces.model.schema;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Lookup of names as people type them. */
public final class Names {
    private Names() {}

    /** The item with exactly this name, else the only one whose name differs in letter case or surrounding space. */
    public static <T> Optional<T> find(List<T> items, Function<T, String> nameOf, String name) {
        String wanted = name.strip();
        int match = -1;
        int matches = 0;
        for (int i = 0; i < items.size(); i++) {
            String candidate = nameOf.apply(items.get(i));
            if (candidate.equals(wanted)) {
                return Optional.of(items.get(i));
            }
            if (candidate.equalsIgnoreCase(wanted)) {
                match = i;
                matches++;
            }
        }
        return matches == 1 ? Optional.of(items.get(match)) : Optional.empty();
    }

    /** The key under which names that differ only in letter case or surrounding space are the same. */
    public static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
