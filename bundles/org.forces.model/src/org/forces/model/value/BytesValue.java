package org.forces.model.value;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** An address or another string of bytes. Up to eight bytes take no array, which keeps route tables small. */
public final class BytesValue implements Value {
    private final int length;
    private final long packed;
    private final byte @Nullable [] bytes;

    private BytesValue(int length, long packed, byte @Nullable [] bytes) {
        this.length = length;
        this.packed = packed;
        this.bytes = bytes;
    }

    /** Copies the bytes. */
    public static BytesValue of(byte[] bytes) {
        if (bytes.length > Long.BYTES) {
            return new BytesValue(bytes.length, 0, bytes.clone());
        }
        long packed = 0;
        for (byte each : bytes) {
            packed = packed << 8 | each & 0xFF;
        }
        return new BytesValue(bytes.length, packed, null);
    }

    /** The low {@code length} bytes of a number, in network order: an IPv4 or MAC address. */
    public static BytesValue of(long bits, int length) {
        Objects.checkIndex(length, Long.BYTES + 1);
        return new BytesValue(length, length == Long.BYTES ? bits : bits & (1L << 8 * length) - 1, null);
    }

    public int length() {
        return length;
    }

    public byte byteAt(int index) {
        Objects.checkIndex(index, length);
        byte[] array = bytes;
        return array != null ? array[index] : (byte) (packed >>> 8 * (length - 1 - index));
    }

    /** Up to eight bytes as a number in network order. */
    public long bits() {
        if (length > Long.BYTES) {
            throw new IllegalStateException(length + " bytes do not fit a long");
        }
        return packed;
    }

    public byte[] toArray() {
        byte[] copy = new byte[length];
        for (int i = 0; i < length; i++) {
            copy[i] = byteAt(i);
        }
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BytesValue that
                && length == that.length
                && packed == that.packed
                && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(packed) + 31 * Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return "0x" + HexFormat.of().formatHex(toArray());
    }
}
