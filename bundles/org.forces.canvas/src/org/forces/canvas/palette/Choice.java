package org.forces.canvas.palette;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.forces.edit.diagram.Faces;
import org.forces.model.schema.LfbClass;

/**
 * One line of a list to pick from.
 *
 * @param family the hue of its chip, as on the diagram
 */
public record Choice(String label, String description, int family, Runnable action) {
    private static final int NO_MATCH = 4;

    public static List<Choice> ofClasses(List<LfbClass> classes, Consumer<LfbClass> action) {
        return classes.stream()
                .map(each -> new Choice(each.name(), synopsis(each), Faces.family(each), () -> action.accept(each)))
                .toList();
    }

    static String synopsis(LfbClass lfbClass) {
        return lfbClass.synopsis().strip().replaceAll("\\s+", " ");
    }

    /** Those that have every typed word, the best match first: names before descriptions, short before long. */
    static List<Choice> matching(List<Choice> choices, String typed) {
        String query = typed.strip().toLowerCase(Locale.ROOT);
        if (query.isEmpty()) {
            return choices;
        }
        return choices.stream()
                .filter(choice -> choice.rank(query) < NO_MATCH)
                .sorted(Comparator.comparingInt((Choice choice) -> choice.rank(query))
                        .thenComparingInt(choice -> choice.label.length()))
                .toList();
    }

    private int rank(String query) {
        String name = label.toLowerCase(Locale.ROOT);
        if (name.startsWith(query) || name.contains("-" + query)) {
            return 0;
        }
        if (name.contains(query)) {
            return 1;
        }
        if (hasAll(name, query)) {
            return 2;
        }
        return hasAll(name + " " + description.toLowerCase(Locale.ROOT), query) ? 3 : NO_MATCH;
    }

    private static boolean hasAll(String text, String query) {
        return Arrays.stream(query.split("\\s+")).allMatch(text::contains);
    }
}
