package org.forces.lfbs.regex;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.value.ValueException;

/** One pattern, as RE2/J runs it. Text outside ASCII stands for its UTF-8 bytes, and {@code \xE9} for one byte. */
final class Expression {
    static final int MAX_LENGTH = 4096;
    static final int MAX_SIZE = 10_000;

    final int number;
    final Shape shape;

    /** Whether the shape matches just what the pattern does, rather than more. */
    final boolean exact;

    /** Passes over what cannot match, so that RE2/J is seldom asked. */
    @Nullable
    Automaton filter;

    private final Matcher plain;

    /** The pattern and one byte more, for text that goes on beyond where a match may end. */
    private final Matcher followed;

    Expression(int number, String pattern, Map<String, Shape> knownClasses) {
        this.number = number;
        String text = new String(pattern.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        try {
            if (text.length() > MAX_LENGTH) {
                throw new IllegalArgumentException("it is longer than " + MAX_LENGTH + " bytes");
            }
            ShapeParser parser = new ShapeParser(text, knownClasses);
            shape = parser.parse();
            // RE2/J would write the repetitions out, at any cost.
            if (shape.size() > MAX_SIZE) {
                throw new IllegalArgumentException("its repetitions stand for more than " + MAX_SIZE + " bytes");
            }
            exact = parser.isExact() && !shape.matchesEmpty();
            plain = Pattern.compile(text).matcher("");
            followed = Pattern.compile("(?:" + text + (parser.endsQuoted() ? "\\E" : "") + ")(?s:.)")
                    .matcher("");
        } catch (PatternSyntaxException bad) {
            throw refuse(pattern, bad.getDescription());
        } catch (StackOverflowError _) {
            throw refuse(pattern, "it is nested too deeply");
        } catch (IllegalArgumentException tooLarge) {
            throw refuse(pattern, String.valueOf(tooLarge.getMessage()));
        }
    }

    boolean matches(Window window) {
        Automaton quick = filter;
        if (quick != null && quick.search(window.bytes, window.start, window.start, window.end) < 0) {
            return false;
        }
        int from = window.start;
        if (window.own > from) {
            // Matches that end in the overlap were an earlier chunk's. Skipping one keeps the search linear.
            followed.reset(window.text(window.own + 1));
            for (int skipped = 0; skipped < 8 && from < window.own && followed.find(from); skipped++) {
                from = Math.max(from + 1, followed.end() - 1);
            }
        }
        return window.continues
                ? followed.reset(window.text(window.end + 1)).find(from)
                : plain.reset(window.text(window.end)).find(from);
    }

    private static IllegalArgumentException refuse(String pattern, String why) {
        return new IllegalArgumentException("bad pattern " + ValueException.quote(pattern) + ": " + why);
    }
}
