package org.forces.patterns;

import static java.util.Map.entry;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sets of bytes. Only ASCII letters have a case: the bytes above them are data, not Latin-1. */
public final class ByteSets {
    /** Each is written as the first and the last byte of its ranges. */
    private static final Map<String, String> NAMED = Map.ofEntries(
            entry("alnum", "09AZaz"),
            entry("alpha", "AZaz"),
            entry("ascii", "\0\177"),
            entry("blank", "\t\t  "),
            entry("cntrl", "\0\37\177\177"),
            entry("digit", "09"),
            entry("graph", "!~"),
            entry("lower", "az"),
            entry("print", " ~"),
            entry("punct", "!/:@[`{~"),
            entry("space", "\t\r  "),
            entry("upper", "AZ"),
            entry("word", "09AZ__az"),
            entry("xdigit", "09AFaf"));

    public static final Shape ANY = new Shape.Bytes(ranges("\0\377"));
    static final Shape NOT_NEWLINE = new Shape.Bytes(ranges("\0\t\13\377"));

    /** Literals share these, since a rule set has millions of them. */
    private static final List<Shape> EXACT = singles(false);

    private static final List<Shape> FOLDED = singles(true);

    private ByteSets() {}

    public static Shape one(int value, boolean anyCase) {
        return value > 0xFF ? Shape.never() : (anyCase ? FOLDED : EXACT).get(value);
    }

    static Shape of(BitSet members) {
        return members.isEmpty() ? Shape.never() : new Shape.Bytes(members);
    }

    static Optional<BitSet> named(String name) {
        return Optional.ofNullable(NAMED.get(name)).map(ByteSets::ranges);
    }

    static BitSet ranges(String ends) {
        BitSet members = new BitSet(256);
        for (int i = 0; i < ends.length(); i += 2) {
            members.set(ends.charAt(i), ends.charAt(i + 1) + 1);
        }
        return members;
    }

    /** Changes a set as flags and negation do: {@code (?i)[^a]} takes neither case. */
    static BitSet finish(BitSet members, boolean anyCase, boolean negated) {
        for (int upper = 'A'; anyCase && upper <= 'Z'; upper++) {
            int lower = upper + 'a' - 'A';
            if (members.get(upper) || members.get(lower)) {
                members.set(upper);
                members.set(lower);
            }
        }
        if (negated) {
            members.flip(0, 256);
        }
        return members.get(0, 256);
    }

    private static List<Shape> singles(boolean anyCase) {
        return IntStream.range(0, 256)
                .mapToObj(value -> of(finish(ranges(Character.toString(value).repeat(2)), anyCase, false)))
                .toList();
    }
}
