package org.forces.lfbs.regex;

import java.nio.charset.StandardCharsets;
import org.forces.engine.Packet;

/**
 * The bytes that one search sees. A match belongs to the chunk in which it ends. The byte on either side is there only
 * to tell {@code ^}, {@code $} and {@code \b} that the packet goes on.
 *
 * <pre>
 * | context | overlap ... | the packet or chunk ... | context |
 * 0         start         own                       end
 * </pre>
 */
final class Window {
    byte[] bytes = new byte[0];
    int start;
    int own;
    int end;

    /** Whether {@code bytes[end]} is the packet's next byte. */
    boolean continues;

    void load(Packet packet, int overlap) {
        int before = packet.bytesBefore();
        own = Math.min(before, overlap + 1);
        start = before > overlap ? 1 : 0;
        end = own + packet.length();
        if (bytes.length <= end) {
            bytes = new byte[2 * end + 1];
        }
        packet.readBefore(bytes, own);
        packet.read(0, bytes, own, packet.length());
        int next = packet.byteAfter();
        continues = next >= 0;
        bytes[end] = (byte) next;
    }

    /** The first bytes, one character each. This allocates. */
    String text(int length) {
        return new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
    }
}
