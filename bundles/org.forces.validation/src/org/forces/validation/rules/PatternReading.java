package org.forces.validation.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.patterns.Doubt;
import org.forces.patterns.PatternList;
import org.forces.patterns.Reach;
import org.forces.patterns.Shape;
import org.forces.patterns.Syntax;

/**
 * What the rules need to know of one table of patterns. It is kept while the table is, since an editor validates after
 * every edit and an FE before every commit. Patterns are named by their number from 0.
 *
 * @param otherSyntaxFits whether every row could be read in the other syntax
 * @param reaches for each pattern, how much of a packet it must see at once
 */
record PatternReading(
        Syntax syntax,
        Optional<String> tooLarge,
        Map<Integer, String> faults,
        List<Doubted> doubts,
        boolean otherSyntaxFits,
        List<Reach> reaches) {
    record Doubted(int number, Doubt doubt) {}

    private static final Map<ArrayValue, PatternReading> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    static PatternReading of(ArrayValue table, Syntax syntax) {
        PatternReading reading = KNOWN.get(table);
        if (reading == null || reading.syntax != syntax) {
            reading = read(table.values().stream().map(Value::asString).toList(), syntax);
            KNOWN.put(table, reading);
        }
        return reading;
    }

    private static PatternReading read(List<String> rows, Syntax syntax) {
        PatternList list = PatternList.read(rows, syntax);
        List<Doubted> doubts = new ArrayList<>();
        for (int number = 0; number < list.shapes().size(); number++) {
            Shape shape = list.shapes().get(number);
            for (Doubt doubt : Doubt.values()) {
                if (doubt.concerns(rows.get(number), syntax, shape)) {
                    doubts.add(new Doubted(number, doubt));
                    break;
                }
            }
        }
        boolean troubled = !doubts.isEmpty() || !list.faults().isEmpty();
        return new PatternReading(
                syntax,
                list.tooLarge(),
                list.faults(),
                doubts,
                troubled && rows.stream().allMatch(syntax.other()::suits),
                list.shapes().stream().map(Reach::of).toList());
    }
}
