package org.forces.protocol.capture;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Optional;

/** Reassembles IP datagrams. At most 256 wait at a time; the oldest gives way. */
final class IpFragments {
    record Datagram(InetAddress from, InetAddress to, int protocol, int id) {}

    private static final int MAX_WAITING = 256;
    private static final int MAX_SIZE = 0xFFFF;

    private final LinkedHashMap<Datagram, Partial> waiting = new LinkedHashMap<>();

    /** The whole payload, if this fragment completes it. */
    Optional<ByteBuffer> add(Datagram datagram, int offset, boolean more, ByteBuffer fragment) {
        int end = offset + fragment.remaining();
        if (end > MAX_SIZE) {
            return Optional.empty();
        }
        Partial partial = waiting.computeIfAbsent(datagram, _ -> new Partial());
        fragment.get(partial.bytes, offset, end - offset);
        partial.present.set(offset, end);
        if (!more) {
            partial.size = end;
        }
        if (partial.size >= 0 && partial.present.nextClearBit(0) >= partial.size) {
            waiting.remove(datagram);
            return Optional.of(ByteBuffer.wrap(partial.bytes, 0, partial.size));
        }
        if (waiting.size() > MAX_WAITING) {
            waiting.pollFirstEntry();
        }
        return Optional.empty();
    }

    private static final class Partial {
        private final byte[] bytes = new byte[MAX_SIZE];
        private final BitSet present = new BitSet();
        private int size = -1;
    }
}
