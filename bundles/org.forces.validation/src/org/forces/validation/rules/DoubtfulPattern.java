package org.forces.validation.rules;

import java.util.EnumMap;
import java.util.Map;
import org.forces.model.source.Repeats;
import org.forces.model.value.ValueException;
import org.forces.patterns.Doubt;
import org.forces.validation.Change;
import org.forces.validation.Problem;

/** {@code pattern.syntax}, {@code pattern.everything} and {@code pattern.start}: a pattern runs, but not as meant. */
final class DoubtfulPattern implements Advice {
    private static final String SYNTAX = "pattern.syntax";

    @Override
    public void check(Review review) {
        review.graph.instances().stream()
                .filter(PatternTable::isLeftEmpty)
                .forEach(lfb -> review.report(
                        Problem.error("table.empty", lfb, lfb + ".Patterns has no rows, so nothing matches")
                                .at(lfb.originOf(PatternTable.PATTERNS))
                                .asWarning()));
        for (PatternTable table : PatternTable.distinct(review)) {
            Map<Doubt, Repeats<Integer>> kinds = new EnumMap<>(Doubt.class);
            for (PatternReading.Doubted each : table.reading.doubts()) {
                kinds.computeIfAbsent(each.doubt(), _ -> new Repeats<>()).add(each.number());
            }
            if (table.isSet("From")) {
                kinds.remove(Doubt.TEXT_AT_START);
            }
            kinds.forEach((doubt, numbers) -> numbers.forEach((number, more) ->
                    review.report(offeringRewrite(table, doubt, number, warning(table, doubt, number, more)))));
        }
    }

    private static Problem warning(PatternTable table, Doubt doubt, int number, String more) {
        return switch (doubt) {
            case SIGNATURE ->
                table.offeringOtherSyntax(
                        table.warning(SYNTAX, number, "looks like a signature, but Syntax is RE2" + more));
            case HEX_BYTES ->
                table.warning(SYNTAX, number, "looks like Snort's |hex| bytes, but to RE2 a bar means \"or\"" + more);
            case BACKSPACE ->
                table.warning(SYNTAX, number, "holds a backspace; in JSON, a word boundary is written \\\\b" + more);
            case MATCHES_EVERYTHING -> table.warning("pattern.everything", number, "matches every packet" + more);
            case TEXT_AT_START ->
                table.warning(
                                "pattern.start",
                                number,
                                "does not match at the start of a payload, since the search starts at the frame's first byte"
                                        + more + "; set From to Payload, or to Frame if that is meant")
                        .withFix(table.setOnEquals("From", "Payload"));
        };
    }

    /** A row of a table's file must be mended in that file. */
    private static Problem offeringRewrite(PatternTable table, Doubt doubt, int number, Problem problem) {
        return doubt.mended(table.text(number))
                .filter(_ -> problem.file().equals(table.lfb.origin().file()))
                .map(meant -> problem.withFix(
                        "Write it as " + ValueException.quote(meant),
                        new Change.SetValue(table.lfb.name(), table.path(number), meant)))
                .orElse(problem);
    }
}
