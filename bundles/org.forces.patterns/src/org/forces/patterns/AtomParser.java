package org.forces.patterns;

import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;

/** Reads what stands for one byte in an expression: an escape, or a class in brackets. */
final class AtomParser {
    private static final String UNCLOSED = "missing closing ]";
    private static final String NO_UNICODE = "it matches bytes, so \\p and codes above \\xFF have no meaning";

    private final Cursor in;
    private final boolean pcre;

    AtomParser(Cursor in, boolean pcre) {
        this.in = in;
        this.pcre = pcre;
    }

    /** The cursor is at a backslash. */
    Shape escape(boolean anyCase) {
        BitSet members = escapedClass();
        return members != null ? ByteSets.of(members) : ByteSets.one(oneByte(false), anyCase);
    }

    /** The cursor is after the opening bracket. */
    Shape bracket(boolean anyCase) {
        boolean negated = in.take("^");
        BitSet members = new BitSet(256);
        do {
            BitSet group = in.sees("[:") && in.text.indexOf(":]", in.at + 1) >= 0 ? named(anyCase) : escapedClass();
            if (group != null) {
                members.or(group);
            } else {
                range(members);
            }
        } while (!in.take("]"));
        return ByteSets.of(ByteSets.finish(members, anyCase, negated));
    }

    private void range(BitSet members) {
        int low = oneByte(true);
        int high = low;
        if (!in.sees("-]") && in.take("-")) {
            BitSet group = pcre ? escapedClass() : null;
            if (group != null) {
                members.or(group);
                members.set('-');
            } else {
                high = oneByte(true);
            }
        }
        if (high < low) {
            throw new BadPatternException("a range in a class runs backwards");
        }
        members.set(low, high + 1);
    }

    private BitSet named(boolean anyCase) {
        in.take("[:");
        boolean negated = in.take("^");
        String name = in.takeUntil(":]", UNCLOSED);
        BitSet members =
                ByteSets.named(name).orElseThrow(() -> new BadPatternException("there is no class [:" + name + ":]"));
        return ByteSets.finish(members, anyCase, negated);
    }

    private @Nullable BitSet escapedClass() {
        if (in.peek() != '\\' || in.at + 1 == in.text.length()) {
            return null;
        }
        char letter = in.text.charAt(in.at + 1);
        String ranges = switch (letter) {
            case 'd', 'D' -> "09";
            case 'w', 'W' -> "09AZ__az";
            // PCRE counts the vertical tab as space, and RE2 does not.
            case 's', 'S' -> pcre ? "\t\r  " : "\t\n\f\r  ";
            case 'h', 'H' -> pcre ? "\t\t  \240\240" : "";
            case 'v', 'V' -> pcre ? "\n\r\205\205" : "";
            case 'N' -> pcre ? "\n\n" : "";
            default -> "";
        };
        if (ranges.isEmpty()) {
            return null;
        }
        in.at += 2;
        return ByteSets.finish(ByteSets.ranges(ranges), false, Character.isUpperCase(letter));
    }

    private int oneByte(boolean inClass) {
        if (!in.take("\\")) {
            return in.next(UNCLOSED);
        }
        char letter = in.next("it ends with a backslash");
        int control = "afnrtv".indexOf(letter);
        if (control >= 0) {
            return "\7\f\n\r\t\13".charAt(control);
        } else if (letter >= '0' && letter <= '9') {
            return octal(letter, inClass);
        } else if (letter == 'x') {
            return hexadecimal();
        } else if (pcre && (letter == 'e' || letter == 'b')) {
            return letter == 'e' ? 0x1B : '\b';
        } else if (pcre && letter == 'c') {
            return Character.toUpperCase(in.next("it ends with \\c")) ^ 0x40;
        } else if (letter == 'p' || letter == 'P') {
            throw new BadPatternException(NO_UNICODE);
        } else if (letter == 'g' || letter == 'k') {
            throw BadPatternException.notLinear("the back-reference \\" + letter);
        } else if (letter < 0x80 && Character.isLetter(letter)) {
            throw new BadPatternException("the escape \\" + letter + " is not supported");
        }
        return letter;
    }

    /** A lone digit other than 0 is a back-reference, but for in one of PCRE's classes. */
    private int octal(char first, boolean inClass) {
        int start = --in.at;
        int value = in.takeNumber(8, 3);
        if (value < 0 || first != '0' && in.at == start + 1 && !(pcre && inClass)) {
            throw BadPatternException.notLinear("the back-reference \\" + first);
        }
        return value;
    }

    private int hexadecimal() {
        int start = in.at;
        boolean braced = in.take("{");
        int value = in.takeNumber(16, braced ? Integer.MAX_VALUE : 2);
        if (braced ? value < 0 || !in.take("}") : !pcre && in.at < start + 2) {
            throw new BadPatternException("\\x needs two hexadecimal digits");
        }
        if (value > 0xFF) {
            throw new BadPatternException(NO_UNICODE);
        }
        return Math.max(0, value);
    }
}
