package org.forces.patterns;

/** A place in a pattern's text, in which each character stands for one byte. */
final class Cursor {
    final String text;
    int at;

    Cursor(String text) {
        this.text = text;
    }

    boolean hasMore() {
        return at < text.length();
    }

    /** The next character, or -1 at the end. */
    int peek() {
        return hasMore() ? text.charAt(at) : -1;
    }

    /** Takes the next character; at the end, refuses the pattern. */
    char next(String otherwise) {
        if (!hasMore()) {
            throw new BadPatternException(otherwise);
        }
        return text.charAt(at++);
    }

    boolean sees(String word) {
        return text.startsWith(word, at);
    }

    boolean take(String word) {
        boolean seen = sees(word);
        at += seen ? word.length() : 0;
        return seen;
    }

    /** Takes the text up to a mark, and the mark; at the end, refuses the pattern. */
    String takeUntil(String mark, String otherwise) {
        int end = text.indexOf(mark, at);
        if (end < 0) {
            throw new BadPatternException(otherwise);
        }
        String taken = text.substring(at, end);
        at = end + mark.length();
        return taken;
    }

    /** Takes up to so many digits, and gives their number, or -1 if there is none. It stops growing at a billion. */
    int takeNumber(int radix, int mostDigits) {
        long number = -1;
        for (int digits = 0; digits < mostDigits && hasMore() && Character.digit(peek(), radix) >= 0; digits++) {
            number = Math.min(1_000_000_000, Math.max(0, number) * radix + Character.digit(text.charAt(at++), radix));
        }
        return (int) number;
    }
}
