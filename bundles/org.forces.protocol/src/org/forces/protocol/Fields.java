package org.forces.protocol;

import java.nio.ByteBuffer;

/** Bounds-checked reading of the framing that messages and values share. */
public final class Fields {
    private Fields() {}

    /** Refuses to go on unless that many bytes are left. */
    public static void require(ByteBuffer in, int count, String what) throws MalformedException {
        if (in.remaining() < count) {
            throw new MalformedException(
                    ResultCode.INVALID_TLV,
                    "%s needs %d bytes, but %d are left".formatted(what, count, in.remaining()));
        }
    }

    /** Reads a TLV's length, its type having been read, and returns its value. */
    public static ByteBuffer tlvValue(ByteBuffer in) throws MalformedException {
        return value(in, Short.toUnsignedInt(in.getShort()), TlvTypes.TLV_HEADER, "a TLV");
    }

    /** Reads an ILV's length, its identifier having been read, and returns its value. */
    public static ByteBuffer ilvValue(ByteBuffer in) throws MalformedException {
        return value(in, in.getInt(), TlvTypes.ILV_HEADER, "an ILV");
    }

    /** Consumes all that is left. */
    public static byte[] rest(ByteBuffer in) {
        byte[] bytes = new byte[in.remaining()];
        in.get(bytes);
        return bytes;
    }

    private static ByteBuffer value(ByteBuffer in, int length, int header, String what) throws MalformedException {
        if (length < header) {
            throw new MalformedException(
                    ResultCode.INVALID_TLV, what + " has the impossible length " + Integer.toUnsignedString(length));
        }
        int size = length - header;
        require(in, size, what);
        ByteBuffer value = in.slice(in.position(), size);
        // Some peers leave the last child's padding out of its parent's length (RFC 6053).
        in.position(in.position() + Math.min(TlvTypes.padded(size), in.remaining()));
        return value;
    }
}
