package org.forces.model.source;

import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells characters that a file format cannot hold as Java and JSON do: a backslash, a "u" and four hex digits. */
public final class Escapes {
    /** Surrogates are never escaped, since half of a pair is no character. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(?![dD][89a-fA-F])(\\p{XDigit}{4})");

    private Escapes() {}

    /** Escapes each backslash, and the characters chosen. */
    public static String escape(String text, IntPredicate chosen) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c == '\\' || Character.isBmpCodePoint(c) && !Character.isSurrogate((char) c) && chosen.test(c)) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    /** Any other backslash stays as it is. */
    public static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
    }
}
