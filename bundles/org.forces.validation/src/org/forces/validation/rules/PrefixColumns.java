package org.forces.validation.rules;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.Prefix;
import org.forces.model.schema.StructType;
import org.forces.model.typed.Notation;
import org.forces.model.value.BytesValue;
import org.forces.model.value.Value;

/** Reads one prefix out of the rows of a table. */
record PrefixColumns(StructType type, Prefix prefix) {
    /** The address, as 128 bits of which an IPv4 address is the first 32, and the length. */
    record Bits(long high, long low, int length) {
        Bits masked() {
            return new Bits(high & mask(length), low & mask(length - Long.SIZE), length);
        }

        boolean hasHostBits() {
            return (high & ~mask(length) | low & ~mask(length - Long.SIZE)) != 0;
        }

        private static long mask(int ones) {
            return ones <= 0 ? 0 : ones >= Long.SIZE ? -1 : -1L << -ones;
        }
    }

    Bits bits(Value row) {
        if (!(row.asStruct().at(prefix.address()) instanceof BytesValue address)) {
            return new Bits(0, 0, 0);
        }
        boolean ipv4 = address.length() == Integer.BYTES;
        long high = ipv4 ? address.bits() << Integer.SIZE : word(address, 0);
        long low = ipv4 ? 0 : word(address, Long.BYTES);
        int length = (int) new Table.Column(prefix.length()).number(row);
        boolean host = length == 0 && prefix.zeroIsHost() && (high | low) != 0;
        return new Bits(high, low, host ? Byte.SIZE * address.length() : length);
    }

    /** Such as "10.0.0.0/8". */
    String text(Bits bits) {
        BytesType address =
                (BytesType) type.fields().get(prefix.address()).type().actual();
        byte[] bytes = ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(bits.high)
                .putLong(bits.low)
                .array();
        return Notation.format(address, Value.of(Arrays.copyOf(bytes, address.length()))) + "/" + bits.length;
    }

    private static long word(BytesValue address, int start) {
        long word = 0;
        for (int i = start; i < start + Long.BYTES; i++) {
            word = word << Byte.SIZE | address.byteAt(i) & 0xFF;
        }
        return word;
    }
}
