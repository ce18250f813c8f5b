package org.forces.tml;

import java.nio.ByteBuffer;
import java.util.SplittableRandom;

/** ForCES messages as the TML sees them: a common header and some bytes. */
public final class Messages {
    public static final int CE = 0x4000_0001;
    public static final int SETUP = 0x01;
    public static final int TEARDOWN = 0x02;
    public static final int CONFIG = 0x03;
    public static final int QUERY = 0x04;
    public static final int EVENT = 0x05;
    public static final int REDIRECT = 0x06;
    public static final int HEARTBEAT = 0x0F;
    public static final int SETUP_RESPONSE = 0x11;
    public static final int CONFIG_RESPONSE = 0x13;
    public static final int QUERY_RESPONSE = 0x14;

    private Messages() {}

    /** A message with a priority that its channel allows, and a body that follows from its correlator. */
    public static byte[] of(int type, int source, long correlator, int size) {
        return withPriority(Channel.carrying(type).orElseThrow().nearestPriority(4), type, source, correlator, size);
    }

    public static byte[] withPriority(int priority, int type, int source, long correlator, int size) {
        byte[] message = new byte[size];
        new SplittableRandom(correlator).nextBytes(message);
        ByteBuffer header =
                ByteBuffer.wrap(message).put((byte) 0x10).put((byte) type).putChar((char) (size / 4));
        header.putInt(source).putInt(0).putLong(correlator).putInt(priority << 27);
        return message;
    }

    public static int type(byte[] message) {
        return message[1];
    }

    public static int source(byte[] message) {
        return ByteBuffer.wrap(message).getInt(4);
    }

    public static long correlator(byte[] message) {
        return ByteBuffer.wrap(message).getLong(12);
    }
}
