package org.forces.tml.channel;

import java.nio.ByteBuffer;

/**
 * The fields of the ForCES common header (RFC 5810 section 6.1) that the TML needs.
 *
 * <pre>
 *  0  version(4) reserved(4) | type | length in words (16)
 *  4  source ID
 *  8  destination ID
 * 12  correlator (64)
 * 20  ACK(2) priority(3) other flags(27)
 * </pre>
 */
final class Header {
    static final int SIZE = 24;
    static final int SETUP_RESPONSE = 0x11;
    static final int HEARTBEAT = 0x0F;

    private Header() {}

    static boolean isWhole(byte[] message) {
        return message.length >= SIZE && ByteBuffer.wrap(message).getChar(2) * 4 == message.length;
    }

    static int type(byte[] message) {
        return message[1] & 0xFF;
    }

    static int source(byte[] message) {
        return ByteBuffer.wrap(message).getInt(4);
    }

    static int priority(byte[] message) {
        return message[20] >> 3 & 7;
    }
}
