package org.forces.protocol;

import java.nio.ByteBuffer;

/**
 * Turns messages into bytes and back, on any thread. A message whose reserved fields and padding are zero, as the RFC
 * demands of a sender, encodes again to the bytes from which it was decoded.
 */
public final class MessageCodec {
    private MessageCodec() {}

    /** @throws IllegalArgumentException if the message or a TLV is too long for its length field; see {@link Batcher} */
    public static byte[] encode(Message message) {
        int size = Header.SIZE + TlvWriter.size(message.body());
        if (size > Message.MAX_SIZE) {
            throw new IllegalArgumentException("A message of " + size + " bytes exceeds " + Message.MAX_SIZE);
        }
        Header header = message.header();
        ByteBuffer out = ByteBuffer.allocate(size);
        out.put((byte) (Header.VERSION << 4)).put((byte) header.type().code()).putShort((short) (size / 4));
        out.putInt(header.source()).putInt(header.destination()).putLong(header.correlator());
        out.putInt(header.flags().bits());
        TlvWriter.write(message.body(), out);
        return out.array();
    }

    public static Message decode(byte[] bytes) throws MalformedException {
        return decode(ByteBuffer.wrap(bytes));
    }

    /** Decodes the buffer's remaining bytes, which must be exactly one message. The result keeps no hold on them. */
    public static Message decode(ByteBuffer bytes) throws MalformedException {
        ByteBuffer in = bytes.slice();
        int size = in.remaining();
        if (size < Header.SIZE) {
            throw new MalformedException(ResultCode.INVALID_HEADER, size + " bytes are too few for a ForCES header");
        }
        int version = Byte.toUnsignedInt(in.get()) >> 4;
        int typeCode = Byte.toUnsignedInt(in.get());
        int length = Short.toUnsignedInt(in.getShort()) * 4;
        MessageType type = MessageType.of(typeCode)
                .orElseThrow(() ->
                        new MalformedException(ResultCode.INVALID_MESSAGE_TYPE, "unknown message type " + typeCode));
        Header header = new Header(type, in.getInt(), in.getInt(), in.getLong(), new Flags(in.getInt()));
        if (version != Header.VERSION) {
            throw new MalformedException(ResultCode.VERSION_MISMATCH, "unknown ForCES version " + version, header);
        }
        if (length != size) {
            throw new MalformedException(
                    ResultCode.LENGTH_MISMATCH,
                    "the header says %d bytes, but %d came".formatted(length, size),
                    header);
        }
        try {
            return new Message(header, TlvReader.readAll(in, 0));
        } catch (MalformedException e) {
            throw new MalformedException(e.code(), String.valueOf(e.getMessage()), header);
        }
    }

    /** The bytes that a TLV takes in a message, padding included. */
    public static int size(Tlv tlv) {
        return TlvTypes.padded(TlvWriter.length(tlv));
    }
}
