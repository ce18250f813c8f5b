package org.forces.lfbs.regex;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the structure of a pattern. Which bytes a class or an escape stands for is asked of RE2/J, as is whether the
 * pattern is well-formed. Anchors count as empty, so a shape with one matches more than its pattern.
 */
final class ShapeParser {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_CLASSES = 4096;
    private static final Pattern GROUP = Pattern.compile("\\((?:\\?(?:P?<\\w+>|([a-zA-Z-]*)([:)])))?");
    private static final Pattern REPEAT =
            Pattern.compile("(?:[*+?]|\\{(0|[1-9]\\d{0,5})(,(0|[1-9]\\d{0,5})?)?\\})\\??");
    private static final Pattern ANCHOR = Pattern.compile("[$^]|\\\\[AzbB]");
    private static final Pattern ONE_BYTE = Pattern.compile(
            "(?s)\\[\\^?\\]?(?:\\[:\\^?[a-z]+:\\]|\\\\.|[^\\]\\\\])*\\]" + "|\\\\(?:x\\{[^}]*\\}|x..|[0-7]{1,3}|.)|.");

    private static final Pattern UNICODE =
            Pattern.compile("(?s)(?:[^\\\\]|\\\\.)*\\\\(?:[pP]|x\\{0*[1-9a-fA-F]\\w\\w)");

    private final String text;
    private final Map<String, Shape> known;
    private int at;
    private int repeatedRepeats;
    private boolean exact = true;
    private boolean endsQuoted;

    /** The flags in force, as groups to put before an atom. */
    private String flags = "";

    /** {@code known} holds the classes and escapes met so far, and is shared by the patterns of one LFB. */
    ShapeParser(String text, Map<String, Shape> known) {
        this.known = known;
        this.text = text;
    }

    Shape parse() {
        return choice(0);
    }

    boolean isExact() {
        return exact;
    }

    /** Whether the pattern ends inside a {@code \Q}. */
    boolean endsQuoted() {
        return endsQuoted;
    }

    private Shape choice(int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("its groups are nested more than " + MAX_DEPTH + " deep");
        }
        List<Shape> options = new ArrayList<>();
        List<Shape> parts = new ArrayList<>();
        while (at < text.length() && text.charAt(at) != ')') {
            if (text.charAt(at) == '|') {
                at++;
                options.add(new Shape.Sequence(parts));
                parts = new ArrayList<>();
            } else {
                step(parts, depth);
            }
        }
        options.add(new Shape.Sequence(parts));
        return new Shape.Choice(options);
    }

    private void step(List<Shape> parts, int depth) {
        char first = text.charAt(at);
        Matcher repeat = parts.isEmpty() || "*+?{".indexOf(first) < 0 ? null : take(REPEAT);
        if (repeat != null) {
            if (parts.getLast() instanceof Shape.Repeat && ++repeatedRepeats > MAX_DEPTH) {
                throw new IllegalArgumentException("too many repetitions are repeated");
            }
            parts.add(repeat(parts.removeLast(), first, repeat));
        } else if (first == '(') {
            group(parts, depth);
        } else if (text.startsWith("\\Q", at)) {
            int close = text.indexOf("\\E", at + 2);
            endsQuoted = close < 0;
            text.substring(at + 2, endsQuoted ? text.length() : close)
                    .chars()
                    .forEach(literal -> parts.add(oneByte("\\x{" + Integer.toHexString(literal) + "}")));
            at = endsQuoted ? text.length() : close + 2;
        } else if (take(ANCHOR) != null) {
            exact = false;
            parts.add(Shape.EMPTY);
        } else {
            parts.add(oneByte(Objects.requireNonNull(take(ONE_BYTE)).group()));
        }
    }

    private void group(List<Shape> parts, int depth) {
        Matcher opening = Objects.requireNonNull(take(GROUP));
        String outer = flags;
        if (opening.group(1) != null && !opening.group(1).isEmpty()) {
            flags += "(?" + opening.group(1) + ")";
        }
        if (!")".equals(opening.group(2))) {
            parts.add(choice(depth + 1));
            at++;
            flags = outer;
        }
    }

    private static Shape repeat(Shape part, char operator, Matcher counts) {
        if (operator != '{') {
            return new Shape.Repeat(part, operator == '+' ? 1 : 0, operator == '?' ? 1 : Shape.MANY);
        }
        int least = Integer.parseInt(counts.group(1));
        int most = counts.group(2) == null
                ? least
                : counts.group(3) == null ? Shape.MANY : Integer.parseInt(counts.group(3));
        return new Shape.Repeat(part, least, most);
    }

    private Shape oneByte(String atom) {
        return known.computeIfAbsent(flags + atom, pattern -> {
            if (known.size() == MAX_CLASSES) {
                throw new IllegalArgumentException("the patterns have more than " + MAX_CLASSES + " different classes");
            }
            if (UNICODE.matcher(atom).lookingAt()) {
                throw new IllegalArgumentException("it matches bytes, so \\p and codes above \\xFF have no meaning");
            }
            BitSet members = new BitSet(256);
            if (pattern.length() == 1 && Character.isLetterOrDigit(pattern.charAt(0))) {
                members.set(pattern.charAt(0));
            } else {
                Pattern compiled = Pattern.compile(pattern);
                IntStream.range(0, 256)
                        .filter(value -> compiled.matches(Character.toString(value)))
                        .forEach(members::set);
            }
            return new Shape.Bytes(members);
        });
    }

    private @Nullable Matcher take(Pattern token) {
        Matcher matcher = token.matcher(text.substring(at));
        if (!matcher.lookingAt()) {
            return null;
        }
        at += matcher.end();
        return matcher;
    }
}
