package org.forces.validation.rules;

import org.forces.patterns.Doubt;
import org.forces.patterns.Syntax;
import org.forces.validation.Problem;

/** {@code lfb.value}: an Ext-Regex has patterns that cannot be run. Every such row is reported. */
final class BadPattern implements Rule {
    @Override
    public void check(Review review) {
        for (PatternTable table : PatternTable.distinct(review)) {
            table.reading.tooLarge.ifPresent(limit -> review.report(
                    Problem.error("lfb.value", table.lfb, table.lfb + "." + PatternTable.PATTERNS + ": " + limit)
                            .at(table.lfb.originOf(PatternTable.PATTERNS))));
            table.reading.faults.forEach((number, why) -> review.report(refusal(table, number, why)));
        }
    }

    private static Problem refusal(PatternTable table, int number, String why) {
        boolean inOtherSyntax = table.reading.syntax == Syntax.RE2
                ? Doubt.looksLikeSignature(table.text(number))
                : table.reading.otherSyntaxFits();
        return inOtherSyntax
                ? table.offeringOtherSyntax(
                        table.error(number, why + "; should Syntax be " + table.otherSyntax() + "?"))
                : table.error(number, why);
    }
}
