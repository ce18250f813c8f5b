package org.forces.validation.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.source.Origin;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.ValueException;
import org.forces.patterns.Syntax;
import org.forces.validation.Change;
import org.forces.validation.Fix;
import org.forces.validation.Problem;
import org.forces.validation.topology.Node;

/** The patterns of one Ext-Regex, and what the rules about them share to word a problem at a row's line. */
final class PatternTable {
    static final String PATTERNS = "Patterns";
    private static final String CLASS = "Ext-Regex";

    final Node node;
    final Instance lfb;
    final ArrayValue rows;
    final PatternReading reading;

    private final Graph graph;
    private final int[] indexes;
    private final IntFunction<Origin> origins;

    private PatternTable(Graph graph, Node node) {
        this.graph = graph;
        this.node = node;
        lfb = node.instance();
        rows = rowsOf(lfb);
        indexes = rows.indexes();
        origins = lfb.rowOrigins(PATTERNS);
        reading = PatternReading.of(rows, says("Syntax", "Signature") ? Syntax.SIGNATURE : Syntax.RE2);
    }

    static List<PatternTable> all(Review review) {
        return review.topology.nodes().stream()
                .filter(node -> !rowsOf(node.instance()).isEmpty())
                .map(node -> new PatternTable(review.graph, node))
                .toList();
    }

    /** Branches often read one file, and a mistake in it is one mistake. */
    static List<PatternTable> distinct(Review review) {
        Set<List<Object>> seen = new HashSet<>();
        return all(review).stream().filter(table -> seen.add(table.subject())).toList();
    }

    String text(int number) {
        return reading.texts.get(number);
    }

    String path(int number) {
        return PATTERNS + "[" + Integer.toUnsignedString(indexes[number]) + "]";
    }

    Problem error(int number, String what) {
        return Problem.error("lfb.value", lfb, lfb + "." + PATTERNS + ": bad pattern " + quoted(number) + ": " + what)
                .at(origins.apply(indexes[number]));
    }

    Problem warning(String code, int number, String what) {
        return Problem.error(code, lfb, lfb + "." + PATTERNS + ": " + quoted(number) + " " + what)
                .at(origins.apply(indexes[number]))
                .asWarning();
    }

    String otherSyntax() {
        return reading.syntax == Syntax.RE2 ? "Signature" : "RE2";
    }

    Problem offeringOtherSyntax(Problem problem) {
        return reading.otherSyntaxFits() ? problem.withFix(setOnEquals("Syntax", otherSyntax())) : problem;
    }

    /** Sets a component here, and in every Regex that has the same patterns and the same value. */
    Fix setOnEquals(String component, String value) {
        return new Fix(
                "Set " + component + " to " + value,
                graph.instances().stream()
                        .filter(other -> rowsOf(other).equals(rows)
                                && other.value(component).equals(lfb.value(component)))
                        .<Change>map(other -> new Change.SetValue(other.name(), component, value))
                        .toList());
    }

    /** Whether a Regex was given patterns, and they came to none, as from an empty file. */
    static boolean isLeftEmpty(Instance lfb) {
        return lfb.isA(CLASS) && isSet(lfb, PATTERNS) && rowsOf(lfb).isEmpty();
    }

    boolean isSet(String component) {
        return isSet(lfb, component);
    }

    private static boolean isSet(Instance lfb, String component) {
        return lfb.values()
                .type()
                .field(component)
                .flatMap(field -> lfb.values().find(field.id()))
                .isPresent();
    }

    boolean says(String component, String value) {
        return lfb.text(component).equals(Optional.of(value));
    }

    private List<Object> subject() {
        Origin first = origins.apply(indexes[0]);
        return List.of(rows, reading.syntax, isSet("From"), first.line() > 0 ? first : lfb.name());
    }

    private String quoted(int number) {
        return ValueException.quote(text(number));
    }

    private static ArrayValue rowsOf(Instance lfb) {
        return lfb.isA(CLASS) && lfb.value(PATTERNS).orElse(ArrayValue.EMPTY) instanceof ArrayValue table
                ? table
                : ArrayValue.EMPTY;
    }
}
