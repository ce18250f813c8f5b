package org.forces.validation.rules;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.forces.model.graph.Instance;
import org.forces.model.source.Origin;
import org.forces.model.source.Repeats;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.patterns.Doubt;
import org.forces.patterns.Reach;
import org.forces.patterns.Shape;
import org.forces.patterns.Syntax;
import org.forces.validation.Change;
import org.forces.validation.Fix;
import org.forces.validation.Problem;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Section;

/** Words the problems of one Ext-Regex's patterns, each at its row's line. */
final class PatternAdvice {
    static final String CLASS = "Ext-Regex";
    static final String PATTERNS = "Patterns";

    /** With this Overlap, every chunk of a frame of 1518 bytes sees all that stood before it. */
    private static final int WHOLE_FRAME = 1517;

    private final Review review;
    private final Node node;
    private final Instance lfb;
    private final ArrayValue table;
    private final int[] rows;
    private final IntFunction<Origin> origins;
    private final PatternReading reading;

    PatternAdvice(Review review, Node node, ArrayValue table) {
        this.review = review;
        this.node = node;
        this.table = table;
        lfb = node.instance();
        rows = table.indexes();
        origins = lfb.rowOrigins(PATTERNS);
        reading = PatternReading.of(table, says("Syntax", "Signature") ? Syntax.SIGNATURE : Syntax.RE2);
    }

    /** Equal for LFBs whose rows have the same problems at the same lines. */
    List<Object> subject() {
        Origin first = origins.apply(rows[0]);
        return List.of(table, reading.syntax(), isSet("From"), first.line() > 0 ? first : lfb.name());
    }

    void refusals() {
        reading.tooLarge()
                .ifPresent(limit -> review.report(Problem.error("lfb.value", lfb, lfb + "." + PATTERNS + ": " + limit)
                        .at(lfb.originOf(PATTERNS))));
        reading.faults().forEach((number, why) -> {
            boolean other =
                    reading.syntax() == Syntax.RE2 ? Doubt.looksLikeSignature(text(number)) : reading.otherSyntaxFits();
            Problem problem = Problem.error(
                            "lfb.value",
                            lfb,
                            lfb + "." + PATTERNS + ": bad pattern " + ValueException.quote(text(number)) + ": " + why
                                    + (other ? "; it looks like " + otherSyntax() + ", which Syntax does not say" : ""))
                    .at(origins.apply(rows[number]));
            review.report(other ? withOtherSyntax(problem) : problem);
        });
    }

    void doubts() {
        Map<Doubt, Repeats<Integer>> kinds = new EnumMap<>(Doubt.class);
        reading.doubts()
                .forEach(each -> kinds.computeIfAbsent(each.doubt(), _ -> new Repeats<>())
                        .add(each.number()));
        if (isSet("From")) {
            kinds.remove(Doubt.TEXT_AT_START);
        }
        kinds.forEach((doubt, numbers) -> numbers.forEach((number, more) -> review.report(doubt(doubt, number, more))));
    }

    /** One warning for a section's equal LFBs, about the pattern that needs most. */
    void overlap(Set<List<Object>> told) {
        Optional<Section> section = review.sections.branchOf(node).map(Branch::section);
        long overlap = lfb.value("Overlap").map(Value::asLong).orElse(0L);
        if (section.filter(Section::carriesChunks).isEmpty() || !told.add(List.of(section.get(), table, overlap))) {
            return;
        }
        List<Integer> bounded = new ArrayList<>();
        List<Integer> unbounded = new ArrayList<>();
        long firstChunk = firstChunk(section.get());
        for (int number = 0; number < reading.reaches().size(); number++) {
            Reach reach = reading.reaches().get(number);
            if (reach.bytes() == Shape.MANY) {
                unbounded.add(number);
            } else if (reach.bytes() - 1 > overlap && !(reach.fromStart() && reach.bytes() <= firstChunk)) {
                bounded.add(number);
            }
        }
        String missed = "can be missed where it crosses from one chunk to the next, since Overlap is " + overlap;
        bounded.stream()
                .reduce((one, other) -> needs(other) > needs(one) ? other : one)
                .ifPresent(worst -> review.report(
                        warning("pattern.overlap", worst, missed + " and it needs " + needs(worst) + others(bounded))
                                .withFix(setOnEquals("Overlap", Integer.toString(needs(worst))))));
        if (!unbounded.isEmpty() && overlap < WHOLE_FRAME) {
            review.report(warning(
                    "pattern.overlap",
                    unbounded.getFirst(),
                    missed + " and a match can be of any length" + others(unbounded)
                            + "; limit its repetitions, as in .{0,100}, or scan whole packets"));
        }
    }

    private Problem doubt(Doubt doubt, int number, String more) {
        Problem problem = switch (doubt) {
            case SIGNATURE ->
                withOtherSyntax(warning(
                        "pattern.syntax",
                        number,
                        "looks like a signature, but Syntax is RE2, so it is plain text" + more));
            case HEX_BYTES ->
                warning(
                        "pattern.syntax",
                        number,
                        "looks like Snort's |hex| bytes, but to RE2 a bar means \"or\"" + more);
            case BACKSPACE ->
                warning(
                        "pattern.syntax",
                        number,
                        "holds a backspace; in JSON, a word boundary is written \\\\b" + more);
            case MATCHES_EVERYTHING -> warning("pattern.everything", number, "matches every packet" + more);
            case TEXT_AT_START ->
                warning(
                                "pattern.start",
                                number,
                                "does not match at the start of a payload, since the search starts at the frame's first byte"
                                        + more + "; set From to Payload, or to Frame if that is meant")
                        .withFix(setOnEquals("From", "Payload"));
        };
        // A row of a table's file is mended in that file.
        return doubt.mended(text(number))
                .filter(_ -> problem.file().equals(lfb.origin().file()))
                .map(meant -> problem.withFix(
                        "Write it as " + ValueException.quote(meant),
                        new Change.SetValue(
                                lfb.name(), PATTERNS + "[" + Integer.toUnsignedString(rows[number]) + "]", meant)))
                .orElse(problem);
    }

    private Problem warning(String code, int number, String what) {
        return Problem.error(code, lfb, lfb + "." + PATTERNS + ": " + ValueException.quote(text(number)) + " " + what)
                .at(origins.apply(rows[number]))
                .asWarning();
    }

    private Problem withOtherSyntax(Problem problem) {
        return reading.otherSyntaxFits() ? problem.withFix(setOnEquals("Syntax", otherSyntax())) : problem;
    }

    /** Sets a component here and in every Regex that has the same patterns and the same value. */
    private Fix setOnEquals(String component, String value) {
        return new Fix(
                "Set " + component + " to " + value,
                review.graph.instances().stream()
                        .filter(other -> other.isA(CLASS)
                                && other.value(component).equals(lfb.value(component))
                                && other.value(PATTERNS).equals(Optional.of(table)))
                        .<Change>map(other -> new Change.SetValue(other.name(), component, value))
                        .toList());
    }

    /** How many of the first bytes that are searched surely lie in one chunk. */
    private long firstChunk(Section section) {
        return section.splits() && section.parent().isEmpty() && !says("From", "Payload")
                ? section.splitter()
                        .instance()
                        .value("ChunkSize")
                        .map(Value::asLong)
                        .orElse(0L)
                : 0;
    }

    private int needs(int number) {
        return reading.reaches().get(number).bytes() - 1;
    }

    private static String others(List<Integer> numbers) {
        return numbers.size() > 1 ? " (as can " + (numbers.size() - 1) + " more)" : "";
    }

    private String otherSyntax() {
        return reading.syntax() == Syntax.RE2 ? "Signature" : "RE2";
    }

    private boolean isSet(String component) {
        return lfb.values()
                .type()
                .field(component)
                .flatMap(field -> lfb.values().find(field.id()))
                .isPresent();
    }

    private boolean says(String component, String value) {
        return lfb.text(component).filter(value::equals).isPresent();
    }

    private String text(int number) {
        return table.get(rows[number]).asString();
    }
}
