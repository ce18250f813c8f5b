package org.forces.patterns;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.patterns.Shape.Anchor;

/**
 * Reads one regular expression, in RE2's syntax or in PCRE's. Both engines are given what this has understood rather
 * than the text, since each would read some of it differently. For one use.
 */
final class ExpressionParser {
    static final int MAX_DEPTH = 100;

    /** The most that Vectorscan counts to. */
    static final int MAX_COUNT = 32_767;

    private static final String UNCLOSED = "missing closing )";

    /** The letters of the flags, in the order of their bits. {@code U} only says which of the matches is preferred. */
    private static final String FLAGS = "imsUx";

    private record Counts(int least, int most) {}

    private final Cursor in;
    private final boolean pcre;
    private final AtomParser atoms;
    private int flags;
    private boolean dollarOnlyAtEnd;
    private int repeatedRepeats;

    private ExpressionParser(String text, boolean pcre) {
        in = new Cursor(text);
        this.pcre = pcre;
        atoms = new AtomParser(in, pcre);
    }

    static Shape re2(String text) {
        return new ExpressionParser(text, false).whole();
    }

    /** @param letters the flags after the closing slash, of which others than PCRE's own are passed over */
    static Shape pcre(String text, String letters) {
        ExpressionParser parser = new ExpressionParser(text, true);
        for (char letter : "imsx".toCharArray()) {
            parser.flags |= letters.indexOf(letter) < 0 ? 0 : bit(letter);
        }
        parser.dollarOnlyAtEnd = letters.contains("E");
        Shape shape = PcreAnchors.resolve(parser.whole());
        return letters.contains("A") ? Shape.sequence(List.of(Anchor.START, shape)) : shape;
    }

    private Shape whole() {
        Shape shape = choice(0);
        if (in.hasMore()) {
            throw new BadPatternException("unexpected )");
        }
        return shape;
    }

    private Shape choice(int depth) {
        if (depth > MAX_DEPTH) {
            throw new BadPatternException("its groups are nested more than " + MAX_DEPTH + " deep");
        }
        List<Shape> options = new ArrayList<>();
        do {
            List<Shape> parts = new ArrayList<>();
            boolean repeated = false;
            while (in.hasMore() && in.peek() != '|' && in.peek() != ')') {
                repeated = step(parts, depth, repeated);
            }
            options.add(Shape.sequence(parts));
        } while (in.take("|"));
        return Shape.choice(options);
    }

    /** Reads the next thing into a sequence, and says whether that was a repetition. */
    private boolean step(List<Shape> parts, int depth, boolean afterRepeat) {
        boolean braced = in.peek() == '{';
        Counts counts = counts();
        if (counts == null) {
            atom(parts, depth);
            return false;
        }
        if (pcre && in.sees("+")) {
            throw new BadPatternException("a possessive repetition such as a++ is not supported");
        } else if (parts.isEmpty()) {
            throw new BadPatternException("a repetition has nothing to repeat");
        } else if (afterRepeat && !(pcre && braced)) {
            throw new BadPatternException("a repetition is repeated; put the first in a group");
        } else if (parts.getLast() instanceof Shape.Repeat && ++repeatedRepeats > MAX_DEPTH) {
            throw new BadPatternException("more than " + MAX_DEPTH + " repetitions are repeated");
        }
        // A lazy repetition finds the same packets as a greedy one.
        in.take("?");
        parts.add(Shape.repeat(parts.removeLast(), counts.least, counts.most));
        return true;
    }

    private @Nullable Counts counts() {
        int start = in.at;
        if (in.take("*") || in.take("+")) {
            return new Counts(in.text.charAt(start) == '+' ? 1 : 0, Shape.MANY);
        } else if (in.take("?")) {
            return new Counts(0, 1);
        } else if (!in.take("{")) {
            return null;
        }
        int least = count();
        int most = !in.take(",") ? least : in.sees("}") ? Shape.MANY : count();
        if (least < 0 || most < 0 || !in.take("}")) {
            in.at = start;
            return null;
        }
        if (least > most || (most == Shape.MANY ? least : most) > MAX_COUNT) {
            throw new BadPatternException("the repetition " + in.text.substring(start, in.at)
                    + (least > most ? " runs backwards" : " counts beyond the limit of " + MAX_COUNT));
        }
        return new Counts(least, most);
    }

    /** To RE2, braces around a number with a leading zero are plain text. */
    private int count() {
        int start = in.at;
        int number = in.takeNumber(10, Integer.MAX_VALUE);
        return !pcre && in.at > start + 1 && in.text.charAt(start) == '0' ? -1 : number;
    }

    private void atom(List<Shape> parts, int depth) {
        if (in.peek() == '\\') {
            escape(parts);
            return;
        }
        char first = in.next("");
        switch (first) {
            case '(' -> group(parts, depth);
            case '[' -> parts.add(atoms.bracket(has('i')));
            case '.' -> parts.add(has('s') ? ByteSets.ANY : ByteSets.NOT_NEWLINE);
            case '^' -> parts.add(has('m') ? Anchor.LINE_START : Anchor.START);
            case '$' ->
                parts.add(has('m') ? Anchor.LINE_END : pcre && !dollarOnlyAtEnd ? Anchor.LAST_LINE_END : Anchor.END);
            default -> {
                if (has('x') && first == '#') {
                    in.at = (in.text + "\n").indexOf('\n', in.at);
                } else if (!has('x') || " \t\n\13\f\r".indexOf(first) < 0) {
                    parts.add(ByteSets.one(first, has('i')));
                }
            }
        }
    }

    private void escape(List<Shape> parts) {
        if (in.take("\\Q")) {
            while (in.hasMore() && !in.take("\\E")) {
                parts.add(ByteSets.one(in.next(""), has('i')));
            }
        } else if (in.take("\\A")) {
            parts.add(Anchor.START);
        } else if (in.take("\\z")) {
            parts.add(Anchor.END);
        } else if (in.take("\\b")) {
            parts.add(Anchor.WORD_EDGE);
        } else if (in.take("\\B")) {
            parts.add(Anchor.NO_WORD_EDGE);
        } else if (pcre && in.take("\\Z")) {
            parts.add(Anchor.LAST_LINE_END);
        } else if (!pcre || !in.take("\\E")) {
            parts.add(atoms.escape(has('i')));
        }
    }

    private void group(List<Shape> parts, int depth) {
        int outer = flags;
        if (!in.take("?") || opening()) {
            parts.add(choice(depth + 1));
            in.next(UNCLOSED);
            flags = outer;
        }
    }

    /** Reads what follows {@code (?}, and says whether a group has begun. */
    private boolean opening() {
        for (String lookaround : List.of("=", "!", "<=", "<!")) {
            if (in.sees(lookaround)) {
                throw BadPatternException.notLinear("the lookaround (?" + lookaround + "...)");
            }
        }
        if (in.sees("P=")) {
            throw BadPatternException.notLinear("the back-reference (?P=...)");
        } else if (in.take("P<") || in.take("<") || pcre && in.take("'")) {
            String name = in.takeUntil(in.text.charAt(in.at - 1) == '<' ? ">" : "'", "a group's name is not closed");
            if (!name.matches("\\w+")) {
                throw new BadPatternException("a group's name must be letters, digits or _");
            }
            return true;
        } else if (pcre && in.take("#")) {
            in.takeUntil(")", UNCLOSED);
            return false;
        }
        return pcre && in.take("|") || flags();
    }

    private boolean flags() {
        int start = in.at;
        boolean clears = false;
        while (true) {
            char letter = in.next(UNCLOSED);
            if (letter == '-' && !clears && !in.sees(":") && !in.sees(")")) {
                clears = true;
            } else if (letter == ':' || letter == ')') {
                return letter == ':';
            } else if (FLAGS.indexOf(letter) < 0 || letter == 'x' && !pcre) {
                throw new BadPatternException(
                        "the group (?" + in.text.substring(start, in.at) + "...) is not supported");
            } else {
                flags = clears ? flags & ~bit(letter) : flags | bit(letter);
            }
        }
    }

    private boolean has(char flag) {
        return (flags & bit(flag)) != 0;
    }

    private static int bit(char flag) {
        return 1 << FLAGS.indexOf(flag);
    }
}
