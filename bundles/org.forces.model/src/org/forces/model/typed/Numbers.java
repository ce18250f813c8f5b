package org.forces.model.typed;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import org.forces.model.schema.IntKind;

/** Integers as people write them. */
public final class Numbers {
    private static final int MOST_DIGITS = 80;

    private Numbers() {}

    /** A decimal or {@code 0x} number, if the text is one and the kind holds it. */
    public static OptionalLong parse(String text, IntKind kind) {
        String digits = text.strip();
        long small = plain(digits);
        if (small >= 0) {
            return kind.holds(small) ? OptionalLong.of(small) : OptionalLong.empty();
        }
        return parse(digits)
                .filter(number -> fits(number, kind))
                .map(number -> OptionalLong.of(number.longValue()))
                .orElse(OptionalLong.empty());
    }

    /** A decimal or {@code 0x} number of any size that a type could have. */
    public static Optional<BigInteger> parse(String text) {
        String number = text.strip().replace('\u2212', '-');
        if (number.length() > MOST_DIGITS) {
            return Optional.empty();
        }
        if (number.matches("[+-]?0[xX]\\p{XDigit}+")) {
            return Optional.of(new BigInteger(number.replaceFirst("0[xX]", ""), 16));
        }
        // Data tools write 8 as 8.0. Three zeros could be a thousand.
        return number.matches("[+-]?[0-9]+(\\.00?)?")
                ? Optional.of(new BigInteger(number.replaceFirst("\\..*", "")))
                : Optional.empty();
    }

    /** Up to 18 decimal digits and nothing else, or -1. */
    static long plain(String text) {
        long number = text.isEmpty() || text.length() > 18 ? -1 : 0;
        for (int i = 0; number >= 0 && i < text.length(); i++) {
            char digit = text.charAt(i);
            number = digit >= '0' && digit <= '9' ? 10 * number + digit - '0' : -1;
        }
        return number;
    }

    private static boolean fits(BigInteger number, IntKind kind) {
        return kind.signed()
                ? number.bitLength() < 8 * kind.bytes()
                : number.signum() >= 0 && number.bitLength() <= 8 * kind.bytes();
    }
}
