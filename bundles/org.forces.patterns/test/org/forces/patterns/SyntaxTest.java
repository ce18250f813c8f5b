package org.forces.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            content:"GET|20|/admin" => GET /admin
            content: "a|0d 0A|b|ff00|"; => a\\r\\nb\\xff\\x00
            content:"Ab|41|.";nocase; => (?i)aba\\.
            content:"a\\"\\;\\\\", nocase => (?i)a";\\\\
            content:"é" nocase => \\xc3\\xa9
            pcre:"/a\\/b"c/i"; => (?i)a/b"c
            /^a.b$/sm => (?sm)^a.b$
            /a$/ => a\\n?\\z
            /(a|b$)/E => a|b\\z
            /a b #c/x => ab
            /ab/AGBO => ^ab
            /\\s\\h\\e\\cA\\x7[\\b\\w-.]/ => [\\s\\v][\\t \\xa0]\\x1b\\x01\\x07[\\x08\\w.-]
            /a(?#note)(?'n'b){02}/ => ab{2}
            """)
    void aSignatureMeansWhatItDoesToSnort(String signature, String re2) {
        assertEquals(Syntax.RE2.read(re2), Syntax.SIGNATURE.read(signature));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            alert tcp any any -> any 80 (content:"a"; sid:1;) => whole rule
            content:"a"; depth:4; => the option depth
            content:"a"; http_uri => the option http_uri
            uricontent:"a" => the option uricontent
            content:"a"; content:"b" => a second option
            pcre:"/a/"; nocase => the option nocase
            content:!"a" => negation
            content:"" => empty
            content:"|0d 0|" => pairs of hexadecimal
            content:"a\\r" => no escape \\r
            content:"a => closing quote
            content:“a” => straight double quotes
            pcre:"/a/U" => the flag U
            /a/iR => the flag R
            /a(?=b)/ => lookaround (?=
            /(?<!a)b/ => lookaround (?<!
            /(a)\\1/ => back-reference \\1
            /(?P<n>a)(?P=n)/ => back-reference
            /(?>a)/ => (?>
            /a++/ => possessive
            /a$b/ => only at the end
            /^$/m => a byte must follow
            GET /admin => a signature is
            """)
    void whatWouldNotBeHonouredIsRefusedByName(String signature, String cause) {
        String refusal = refusal(Syntax.SIGNATURE, signature);
        assertTrue(refusal.contains(cause), refusal);
    }

    @Test
    void aCommentNeverMatches() {
        assertTrue(Syntax.SIGNATURE.read("# web attacks").isNever());
        assertFalse(Syntax.RE2.read("#!/bin/sh").isNever());
    }

    @Test
    void aBadOrEnormousExpressionIsRefusedByName() {
        assertTrue(refusal(Syntax.RE2, "(?i)[a\\x{1c80}]").endsWith("have no meaning"));
        assertTrue(refusal(Syntax.RE2, "\\pL").endsWith("have no meaning"));
        assertEquals("missing closing )", refusal(Syntax.RE2, "(ab"));
        assertTrue(refusal(Syntax.RE2, "a{32768}").endsWith("the limit of 32767"));
        assertTrue(refusal(Syntax.RE2, "((a{1000}){1000}){1000}").endsWith("more than 40000 bytes"));
        assertTrue(refusal(Syntax.RE2, "(".repeat(2000) + ")".repeat(2000)).endsWith("more than 100 deep"));
        assertTrue(refusal(Syntax.RE2, "a".repeat(4097)).endsWith("4096 bytes"));
    }

    @Test
    void aListHasEveryFaultAndItsOwnLimits() {
        assertEquals(
                Set.of(0, 2),
                PatternList.read(List.of("(", "a", "(?=b)"), Syntax.RE2)
                        .faults()
                        .keySet());
        assertEquals(100_000, read(100_000, "abc").shapes().size());
        assertTrue(read(100_001, "abc").tooLarge().orElseThrow().endsWith("100000"));
        assertTrue(read(1000, "a{30000}").tooLarge().orElseThrow().endsWith("10000000 bytes"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            abc => 3
            a+bc.* => 3
            USER [^\\n]{500,} => 505
            x*(ab+|c{2,9}d) => 3
            a.{0,10}b => 12
            ^a+ => 1
            a.*b => 2147483647
            ^.*b => 2147483647
            """)
    void theReachIsTheLongestMatchThatHoldsNoShorterOne(String pattern, int bytes) {
        assertEquals(bytes, Reach.of(Syntax.RE2.read(pattern)).bytes());
    }

    private static PatternList read(int count, String pattern) {
        return PatternList.read(Collections.nCopies(count, pattern), Syntax.RE2);
    }

    private static String refusal(Syntax syntax, String pattern) {
        return assertThrows(BadPatternException.class, () -> syntax.read(pattern))
                .getMessage();
    }
}
