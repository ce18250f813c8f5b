package org.forces.validation.rules;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.patterns.Doubt;
import org.forces.patterns.PatternList;
import org.forces.patterns.Reach;
import org.forces.patterns.Shape;
import org.forces.patterns.Syntax;

/**
 * What the rules need to know of one table of patterns, each named by its number from 0. It is kept while the table is,
 * since an editor validates after every edit and an FE before every commit. Any thread may ask.
 */
final class PatternReading {
    record Doubted(int number, Doubt doubt) {}

    /** What only warnings need. */
    private record Findings(List<Doubted> doubts, List<Reach> reaches) {}

    private static final Map<ArrayValue, PatternReading> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    final Syntax syntax;
    final List<String> texts;
    final Optional<String> tooLarge;
    final Map<Integer, String> faults;

    private final WeakReference<List<Shape>> parsed;
    private @Nullable Findings findings;
    private @Nullable Boolean otherSyntaxFits;

    private PatternReading(ArrayValue table, Syntax syntax) {
        this.syntax = syntax;
        texts = table.values().stream().map(Value::asString).toList();
        PatternList list = PatternList.read(texts, syntax);
        tooLarge = list.tooLarge();
        faults = list.faults();
        parsed = new WeakReference<>(list.shapes());
    }

    static PatternReading of(ArrayValue table, Syntax syntax) {
        PatternReading reading = KNOWN.get(table);
        if (reading == null || reading.syntax != syntax) {
            reading = new PatternReading(table, syntax);
            KNOWN.put(table, reading);
        }
        return reading;
    }

    List<Doubted> doubts() {
        return findings().doubts;
    }

    /** For each pattern, how much of a packet it must see at once. */
    List<Reach> reaches() {
        return findings().reaches;
    }

    /** Whether every row could be read in the other syntax. */
    synchronized boolean otherSyntaxFits() {
        Boolean known = otherSyntaxFits;
        boolean fits = known != null ? known : texts.stream().allMatch(syntax.other()::suits);
        otherSyntaxFits = fits;
        return fits;
    }

    private synchronized Findings findings() {
        Findings known = findings;
        if (known == null) {
            List<Shape> shapes = Optional.ofNullable(parsed.get())
                    .orElseGet(() -> PatternList.read(texts, syntax).shapes());
            known = new Findings(doubts(shapes), shapes.stream().map(Reach::of).toList());
            findings = known;
        }
        return known;
    }

    private List<Doubted> doubts(List<Shape> shapes) {
        List<Doubted> doubts = new ArrayList<>();
        for (int number = 0; number < shapes.size(); number++) {
            for (Doubt doubt : Doubt.values()) {
                if (doubt.concerns(texts.get(number), syntax, shapes.get(number))) {
                    doubts.add(new Doubted(number, doubt));
                    break;
                }
            }
        }
        return doubts;
    }
}
