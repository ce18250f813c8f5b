package org.forces.validation.rules;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.forces.model.graph.Instance;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StringValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.validation.Problem;

/** {@code lfb.value}: one of an Ext-Regex's Patterns is no regular expression. */
final class BadPattern implements Rule {
    private static final String COMPONENT = "Patterns";

    /** RE2/J writes counted repetitions out, at any cost, so their syntax is checked with a count of one. */
    private static final Pattern COUNT = Pattern.compile("(\\\\x\\{\\w+\\}|\\\\.)|\\{\\d+(?:,\\d*)?\\}");

    /** The Java FE refuses a longer pattern itself; RE2/J would recurse on its depth. */
    private static final int LONGEST_CHECKED = 1000;

    @Override
    public void check(Review review) {
        Map<String, Optional<String>> verdicts = new HashMap<>();
        for (Instance lfb : review.graph.instances()) {
            if (lfb.isA("Ext-Regex") && lfb.value(COMPONENT).orElse(ArrayValue.EMPTY) instanceof ArrayValue patterns) {
                for (Value pattern : patterns.values()) {
                    if (pattern instanceof StringValue(String text) && text.length() <= LONGEST_CHECKED) {
                        verdicts.computeIfAbsent(text, BadPattern::fault)
                                .ifPresent(why -> review.report(Problem.error(
                                                "lfb.value",
                                                lfb,
                                                lfb + "." + COMPONENT + ": bad pattern " + ValueException.quote(text)
                                                        + ": " + why + "; write it in RE2's syntax")
                                        .at(lfb.originOf(COMPONENT))));
                    }
                }
            }
        }
    }

    private static Optional<String> fault(String pattern) {
        StringBuilder plain = new StringBuilder();
        var count = COUNT.matcher(pattern);
        int end = 0;
        while (count.find()) {
            plain.append(pattern, end, count.start()).append(count.group(1) != null ? count.group() : "{1}");
            end = count.end();
        }
        try {
            Pattern.compile(plain.append(pattern, end, pattern.length()).toString());
            return Optional.empty();
        } catch (PatternSyntaxException bad) {
            return Optional.of(bad.getDescription());
        }
    }
}
