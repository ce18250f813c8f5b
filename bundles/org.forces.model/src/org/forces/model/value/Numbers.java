package org.forces.model.value;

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
        long small = digits.isEmpty() || digits.length() > 18 ? -1 : 0;
        for (int i = 0; small >= 0 && i < digits.length(); i++) {
            char digit = digits.charAt(i);
            small = digit >= '0' && digit <= '9' ? 10 * small + digit - '0' : -1;
        }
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
        return number.matches("[+-]?[0-9]+") ? Optional.of(new BigInteger(number)) : Optional.empty();
    }

    private static boolean fits(BigInteger number, IntKind kind) {
        return kind.signed()
                ? number.bitLength() < 8 * kind.bytes()
                : number.signum() >= 0 && number.bitLength() <= 8 * kind.bytes();
    }
}
