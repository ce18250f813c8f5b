package org.forces.lfbs.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.lfbs.runtime.Player;
import org.forces.lfbs.runtime.Player.Frame;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
    private static final String[] TOKENS =
            ("a a b b c A . \\. \\d \\w \\s \\W [ab] [^a] [a-c1] []a] [[:upper:]] \\x61 \\141"
                            + " \\x{62} \\n \\xE9 * + ? *? {2} {1,3} {2,} {0} {,2} { } | | ( ( ) ) (?: (?i) (?i: (?s) (?m) (?-i)"
                            + " (?P<n> ^ $ \\b \\B \\A \\z \\Q \\E \\Qa.\\E")
                    .split(" ");
    private static final String LETTERS = "aaabbbcAB1. \n\u00e9\u00c9{";

    private static String randomPattern(Random random) {
        return random.ints(1 + random.nextInt(7), 0, TOKENS.length)
                .mapToObj(i -> TOKENS[i])
                .collect(Collectors.joining());
    }

    private static String randomText(Random random, int most) {
        return random.ints(random.nextInt(most), 0, LETTERS.length())
                .mapToObj(i -> LETTERS.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static PatternSet compile(String... patterns) {
        return new PatternSet(ArrayValue.of(Stream.of(patterns).map(Value::of).toList()));
    }

    private static long search(PatternSet set, byte[] bytes) {
        Window window = new Window();
        window.bytes = Arrays.copyOf(bytes, bytes.length + 1);
        window.end = bytes.length;
        return set.search(window);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void randomPatternsAreAcceptedAndMatchJustAsInRe2j() {
        Random random = new Random(11);
        for (int i = 0; i < 4000; i++) {
            String pattern = randomPattern(random);
            Pattern reference;
            try {
                reference = Pattern.compile(pattern);
            } catch (PatternSyntaxException _) {
                assertThrows(IllegalArgumentException.class, () -> compile(pattern), pattern);
                continue;
            }
            PatternSet set = compile(pattern);
            for (int j = 0; j < 20; j++) {
                String text = randomText(random, 12);
                assertEquals(reference.matcher(text).find(), search(set, bytes(text)) == 0, pattern + " in " + text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"^ab", "ab$", "\\bab\\b", "a\\Bb.*", "c[ab]+1", "(?i)b{3}", "(?m)^c.*b$", "a.{14}c"})
    void chunksGiveTheVerdictOfTheWholePacket(String pattern) throws Exception {
        Random random = new Random(3);
        List<String> texts =
                Stream.generate(() -> randomText(random, 100)).limit(600).toList();
        Pattern reference = Pattern.compile(pattern);
        List<String> unmatched =
                texts.stream().filter(text -> !reference.matcher(text).find()).toList();
        assertTrue(unmatched.size() < texts.size());
        try (Player player = Player.of(Checkout.path("examples/split/split.datapath"))) {
            player.set("split", "ChunkSize", "16");
            player.set("scan1", "Patterns[0]", pattern);
            player.set("scan2", "Patterns[0]", pattern);
            List<Frame> out = player.play(
                    texts.stream().map(text -> new Frame(0, bytes(text))).toList());
            assertEquals(
                    unmatched,
                    out.stream()
                            .map(frame -> new String(frame.bytes(), StandardCharsets.ISO_8859_1))
                            .toList());
        }
    }

    @Test
    void textOutsideAsciiMeansItsUtf8BytesAndAnEscapeMeansOneByte() {
        PatternSet set = compile("caf\u00e9", "\\xFF\\x00");
        assertEquals(0, search(set, "un caf\u00e9".getBytes(StandardCharsets.UTF_8)));
        assertEquals(1, search(set, new byte[] {7, -1, 0}));
        assertEquals(-1, search(set, bytes("caf\u00e9")));
        assertEquals(ArrayValue.of(List.of(Value.of(1), Value.of(1))), set.counts());
    }

    @Test
    void patternsWhoseAutomatonWouldExplodeStillMatch() {
        PatternSet set = compile("a[ab]{40}c", "(x+x+)+y", "plain");
        assertEquals(0, search(set, bytes("a".repeat(41) + "c")));
        assertEquals(-1, search(set, bytes("x".repeat(5000))));
        assertEquals(2, search(set, bytes("explained")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab.{14}1c", "(a|b)*c.{20}1", "^a.{13,16}(c|1){2}", "a(.{3}|B){5,6}1"})
    void aPatternTooLargeForATableMatchesJustAsInRe2j(String pattern) {
        Random random = new Random(7);
        Pattern reference = Pattern.compile(pattern);
        PatternSet set = compile(pattern);
        Set<Boolean> verdicts = new HashSet<>();
        for (int i = 0; i < 5000; i++) {
            String text = randomText(random, 80);
            boolean found = reference.matcher(text).find();
            assertEquals(found, search(set, bytes(text)) == 0, text);
            verdicts.add(found);
        }
        assertEquals(Set.of(true, false), verdicts);
    }

    @Test
    void textThatCannotMatchSuchAPatternIsPassedOverWithoutAllocating() {
        PatternSet set = compile("user.{40}secret");
        Window window = new Window();
        window.bytes = bytes("a user with no such word ".repeat(60));
        window.end = window.bytes.length - 1;
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        assertEquals(-1, set.search(window));
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 1000; i++) {
            set.search(window);
        }
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertTrue(allocated < 16_000, allocated + " bytes for 1000 searches");
    }

    @Test
    void aBadOrEnormousPatternIsRefusedByName() {
        Function<String, String> refusal =
                pattern -> assertThrows(IllegalArgumentException.class, () -> compile(pattern))
                        .getMessage();
        assertTrue(refusal.apply("(?i)[a\\x{1c80}]").endsWith("have no meaning"));
        assertTrue(refusal.apply("(ab").endsWith(": missing closing )"));
        assertTrue(refusal.apply("((a{1000}){1000}){1000}").endsWith("stand for more than 10000 bytes"));
        assertTrue(refusal.apply("(".repeat(2000) + ")".repeat(2000)).endsWith("nested more than 100 deep"));
    }
}
