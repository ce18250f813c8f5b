package org.forces.validation.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.forces.model.value.ArrayValue;
import org.forces.validation.topology.Node;

/** {@code lfb.value} and {@code pattern.*}: an Ext-Regex has patterns that are refused, or will not do as meant. */
final class BadPattern implements Rule {
    @Override
    public void check(Review review) {
        Set<List<Object>> told = new HashSet<>();
        for (Node node : review.topology.nodes()) {
            if (node.instance().isA(PatternAdvice.CLASS)
                    && node.instance().value(PatternAdvice.PATTERNS).orElse(ArrayValue.EMPTY)
                            instanceof ArrayValue table
                    && !table.isEmpty()) {
                PatternAdvice advice = new PatternAdvice(review, node, table);
                // Branches often read one file, and a mistake in it is one mistake.
                if (told.add(advice.subject())) {
                    advice.refusals();
                    advice.doubts();
                }
                advice.overlap(told);
            }
        }
    }
}
