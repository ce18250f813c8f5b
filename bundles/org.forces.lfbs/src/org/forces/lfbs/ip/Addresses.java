package org.forces.lfbs.ip;

import org.forces.model.value.BytesValue;
import org.forces.model.value.Value;

/** An IPv4 or IPv6 address as two words, left-aligned. */
final class Addresses {
    private Addresses() {}

    static long high(Value address) {
        return word((BytesValue) address, 0);
    }

    static long low(Value address) {
        return word((BytesValue) address, Long.BYTES);
    }

    private static long word(BytesValue address, int from) {
        long word = 0;
        for (int at = from; at < from + Long.BYTES; at++) {
            word = word << 8 | (at < address.length() ? address.byteAt(at) & 0xFF : 0);
        }
        return word;
    }
}
