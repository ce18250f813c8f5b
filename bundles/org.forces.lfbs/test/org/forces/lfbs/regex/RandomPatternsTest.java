package org.forces.lfbs.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.engine.traffic.Frames;
import org.forces.lfbs.regex.Scan.Engine;
import org.forces.patterns.BadPatternException;
import org.forces.patterns.Syntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds both engines, on whole packets and on chunks, to what another library makes of the patterns' own text. */
class RandomPatternsTest {
    private static final long SEED = Long.getLong("forces.seed", 11);
    private static final String COMMON =
            "a a b b c A ab bca aab1 . \\. \\d \\w \\s \\W [ab] [^a] [a-c1] \\x61 \\n \\xFF"
                    + " * + ? *? {2} {1,3} {2,} {0} | | ( ( ) ) (?: (?i) (?i: (?s) (?m) (?m) (?-i) ^ ^ $ $ \\b \\B \\A \\z";
    private static final String RE2_ONLY =
            " []a] [[:upper:]] [[:^lower:]] [\\d-b] [a-] [ ] - \\141 \\0 \\1 \\x{62} \\x6 \\v"
                    + " \\_ \\e {,2} {01} {3,1} { } (?P<n> (?U) (?-) (?) \\Q \\E \\Qa.\\E \\";
    private static final String LETTERS = "aaaabbbbccAB1. \n\n\13\u00ff{";
    private static final int CHUNK = 16;

    private final Random random = new Random(SEED);

    @Test
    void theSyntaxOfRe2AcceptsJustWhatRe2jDoes() {
        for (int i = 0; i < 30_000; i++) {
            String pattern = pattern(COMMON + RE2_ONLY);
            if (isRe2(pattern)) {
                Syntax.RE2.read(pattern);
            } else if (!pattern.matches(".*(<n>.*<n>|\\{[*+?{]).*")) {
                // RE2/J also refuses a name given twice and a repeated brace, which do no harm.
                assertThrows(BadPatternException.class, () -> Syntax.RE2.read(pattern), pattern);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyPatternCountsThePacketsThatItMatches(Engine engine) throws Exception {
        List<String> patterns = re2Patterns(1000);
        List<String> texts = texts(150, 14);
        try (Scan scan = Scan.whole(engine, patterns)) {
            scan.pass(texts);
            assertCounts(patterns, scan, pattern -> {
                Pattern reference = Pattern.compile(pattern);
                return (int) texts.stream()
                        .filter(text -> reference.matcher(text).find())
                        .count();
            });
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMatchBelongsToTheChunkInWhichItEnds(Engine engine) throws Exception {
        List<String> patterns = re2Patterns(400);
        List<String> texts = texts(40, 4 * CHUNK);
        for (boolean payload : List.of(false, true)) {
            int headers = payload ? Frames.UDP_PAYLOAD : 0;
            try (Scan scan = Scan.chunks(engine, CHUNK, patterns, "From", payload ? "Payload" : "Frame")) {
                scan.pass(payload ? texts.stream().map(RandomPatternsTest::udp).toList() : texts);
                assertCounts(
                        patterns,
                        scan,
                        pattern -> texts.stream()
                                .mapToInt(text -> chunksWithAMatch(pattern, text, headers))
                                .sum());
            }
        }
    }

    @Test
    void theEnginesAgreeWhenTheOverlapIsTooShort() throws Exception {
        List<String> patterns = re2Patterns(600);
        List<String> texts = texts(100, 5 * CHUNK);
        for (String overlap : List.of("0", "3")) {
            try (Scan fast = Scan.chunks(Engine.VECTORSCAN, CHUNK, patterns, "Overlap", overlap);
                    Scan slow = Scan.chunks(Engine.RE2J, CHUNK, patterns, "Overlap", overlap)) {
                fast.pass(texts);
                slow.pass(texts);
                List<Integer> counts = slow.counts();
                assertCounts(patterns, fast, pattern -> counts.get(patterns.indexOf(pattern)));
            }
        }
    }

    /** The JDK's expressions are PCRE's in all that is drawn here. */
    @ParameterizedTest
    @EnumSource
    void signaturesMatchAsInPcre(Engine engine) throws Exception {
        List<String> signatures = Stream.generate(() -> "/" + pattern(COMMON.replace("\\xFF", "\\Z")) + "/")
                .filter(signature ->
                        Syntax.SIGNATURE.suits(signature) && !signature.matches(".*(\\)|\\}|[*+?])[*+?{].*"))
                .limit(600)
                .toList();
        List<String> texts =
                texts(150, 14).stream().map(text -> text.replace('\u00ff', '-')).toList();
        try (Scan scan = Scan.whole(engine, signatures, "Syntax", "Signature")) {
            scan.pass(texts);
            assertCounts(signatures, scan, signature -> (int) texts.stream()
                    .filter(java.util.regex.Pattern.compile("(?d)" + signature.replace("/", ""))
                            .asPredicate())
                    .count());
        }
    }

    private static void assertCounts(List<String> patterns, Scan scan, ToIntFunction<String> reference) {
        List<Integer> counts = scan.counts();
        List<String> wrong = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            int expected = reference.applyAsInt(patterns.get(i));
            if (expected != counts.get(i)) {
                wrong.add(patterns.get(i) + " counted " + counts.get(i) + ", not " + expected);
            }
        }
        assertEquals(List.of(), wrong);
        assertTrue(counts.stream().distinct().count() > 20, "the patterns differ in what they match");
    }

    private static int chunksWithAMatch(String pattern, String text, int headers) {
        String closed = pattern.lastIndexOf("\\Q") > pattern.lastIndexOf("\\E") ? pattern + "\\E" : pattern;
        if (!Pattern.compile(pattern).matcher(text).find()) {
            return 0;
        }
        IntPredicate holdsAnEnd = chunk -> {
            int first = chunk * CHUNK - headers;
            int fewestAfter = Math.max(0, text.length() - first - CHUNK);
            int mostAfter = first <= 0 ? text.length() : text.length() - first - 1;
            return first + CHUNK > 0
                    && Pattern.compile("(?:" + closed + ")(?s:.{" + fewestAfter + "," + mostAfter + "})\\z")
                            .matcher(text)
                            .find();
        };
        return (int) IntStream.range(0, Math.max(1, Math.ceilDiv(headers + text.length(), CHUNK)))
                .filter(holdsAnEnd)
                .count();
    }

    private static String udp(String payload) {
        return new String(
                Frames.udp(1, 2, 9, 64, payload.getBytes(StandardCharsets.ISO_8859_1)), StandardCharsets.ISO_8859_1);
    }

    private List<String> re2Patterns(int count) {
        return Stream.generate(() -> pattern(COMMON + RE2_ONLY))
                .filter(RandomPatternsTest::isRe2)
                .limit(count)
                .toList();
    }

    private static boolean isRe2(String pattern) {
        try {
            Pattern.compile(pattern);
            return true;
        } catch (PatternSyntaxException _) {
            return false;
        }
    }

    private String pattern(String tokens) {
        String[] all = tokens.split(" ");
        return random.ints(1 + random.nextInt(7), 0, all.length)
                .mapToObj(i -> all[i])
                .collect(Collectors.joining());
    }

    private List<String> texts(int count, int longest) {
        return Stream.generate(() -> random.ints(1 + random.nextInt(longest), 0, LETTERS.length())
                        .mapToObj(i -> LETTERS.substring(i, i + 1))
                        .collect(Collectors.joining()))
                .limit(count)
                .toList();
    }
}
