package org.forces.engine.linux;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.forces.engine.Packet;

/**
 * Does the work that Linux leaves to a network card, so that the datapath sees frames as a wire would carry them. On a
 * veth, or after GRO, a frame may have an unfinished checksum and stand for dozens of TCP or UDP segments. A {@code
 * virtio_net_hdr} says what is left to do:
 *
 * <pre>
 * 0 flags | 1 GSO type | 2 header length | 4 segment size | 6 where the checksum starts | 8 its place from there
 * </pre>
 */
final class Offloads {
    static final int HEADER = 10;
    static final int NEEDS_CHECKSUM = 1;

    private static final int GSO_NONE = 0;
    private static final int GSO_UDP = 5;
    private static final int GSO_ECN = 0x80;
    private static final int IPV4 = 0x0800;
    private static final int IPV6 = 0x86DD;
    private static final int TCP_FIN_PSH = 0x09;
    private static final int TCP_CWR = 0x80;

    /** Of the checksums that Linux offloads, only SCTP's stands here; it is a CRC. */
    private static final int SCTP_CHECKSUM_PLACE = 8;

    private final ByteBuffer whole = ByteBuffer.allocate(Packet.MAX_LENGTH);
    private final ByteBuffer segment = ByteBuffer.allocate(Packet.MAX_LENGTH);
    private final MemorySegment frame = MemorySegment.ofArray(segment.array());
    private final CRC32C crc = new CRC32C();
    private int length;
    private int network;
    private int transport;
    private int checksumPlace;
    private int headers;
    private int segmentSize;
    private boolean udp;
    private int index;
    private int count;

    /** Takes a frame that follows its virtio header at {@code offset}. False if it is of a kind that we cannot finish. */
    boolean load(MemorySegment from, long offset, int frameLength) {
        index = 0;
        count = 0;
        length = frameLength;
        int type = from.get(ValueLayout.JAVA_BYTE, offset + 1) & 0xFF & ~GSO_ECN;
        boolean unfinished = (from.get(ValueLayout.JAVA_BYTE, offset) & NEEDS_CHECKSUM) != 0;
        segmentSize = from.get(ValueLayout.JAVA_CHAR_UNALIGNED, offset + 4);
        transport = from.get(ValueLayout.JAVA_CHAR_UNALIGNED, offset + 6);
        checksumPlace = from.get(ValueLayout.JAVA_CHAR_UNALIGNED, offset + 8);
        int checksumSize = checksumPlace == SCTP_CHECKSUM_PLACE ? 4 : 2;
        if (!unfinished || length > whole.capacity() || transport + checksumPlace + checksumSize > length) {
            return false;
        }
        MemorySegment.copy(from, ValueLayout.JAVA_BYTE, offset + HEADER, whole.array(), 0, length);
        if (type == GSO_NONE) {
            headers = length;
            count = 1;
            return true;
        }
        udp = type == GSO_UDP;
        if (segmentSize == 0 || checksumPlace != (udp ? 6 : 16) || !findNetworkHeader()) {
            return false;
        }
        headers = transport + (udp ? 8 : (whole.get(transport + 12) >> 4 & 0xF) * 4);
        if (headers < transport + checksumPlace + 2 || headers >= length) {
            return false;
        }
        count = Math.ceilDiv(length - headers, segmentSize);
        return true;
    }

    /** False for a tunnel, whose outer headers would need mending too. */
    private boolean findNetworkHeader() {
        network = 14;
        while (network < transport && (whole.getChar(network - 2) == 0x8100 || whole.getChar(network - 2) == 0x88A8)) {
            network += 4;
        }
        if (network + 20 > transport) {
            return false;
        }
        if (whole.getChar(network - 2) == IPV4) {
            return network + (whole.get(network) & 0xF) * 4 == transport;
        }
        int end = network + 40;
        int next = whole.get(network + 6);
        while (end < transport && (next == 0 || next == 43 || next == 60)) {
            next = whole.get(end);
            end += 8 + 8 * (whole.get(end + 1) & 0xFF);
        }
        return whole.getChar(network - 2) == IPV6 && end == transport;
    }

    boolean hasNext() {
        return index < count;
    }

    /** Puts the next finished frame at the start of {@link #frame}, and returns its length. */
    int next() {
        int start = headers + index * segmentSize;
        int payload = Math.min(segmentSize, length - start);
        segment.put(0, whole, 0, headers).put(headers, whole, start, payload);
        int size = headers + payload;
        if (count > 1) {
            mendHeaders(size);
        }
        finishChecksum(size);
        index++;
        return size;
    }

    MemorySegment frame() {
        return frame;
    }

    private void mendHeaders(int size) {
        if (segment.getChar(network - 2) == IPV4) {
            segment.putChar(network + 2, (char) (size - network));
            segment.putChar(network + 4, (char) (segment.getChar(network + 4) + index));
            segment.putChar(network + 10, (char) 0);
            segment.putChar(network + 10, (char) ~sum(network, transport));
        } else {
            segment.putChar(network + 4, (char) (size - network - 40));
        }
        if (udp) {
            segment.putChar(transport + 4, (char) (size - transport));
        } else {
            segment.putInt(transport + 4, segment.getInt(transport + 4) + index * segmentSize);
            int cleared = (index > 0 ? TCP_CWR : 0) | (index < count - 1 ? TCP_FIN_PSH : 0);
            segment.put(transport + 13, (byte) (segment.get(transport + 13) & ~cleared));
        }
        // The field holds the pseudo-header's sum, in which the whole frame's length gives way to this one's.
        int at = transport + checksumPlace;
        segment.putChar(at, (char) Math.floorMod(segment.getChar(at) - length + size, 0xFFFF));
    }

    private void finishChecksum(int size) {
        int at = transport + checksumPlace;
        if (checksumPlace == SCTP_CHECKSUM_PLACE) {
            segment.putInt(at, 0);
            crc.reset();
            crc.update(segment.array(), transport, size - transport);
            segment.putInt(at, Integer.reverseBytes((int) crc.getValue()));
        } else {
            char checksum = (char) ~sum(transport, size);
            // In UDP, zero would mean that there is no checksum.
            segment.putChar(at, checksum == 0 && checksumPlace != 16 ? 0xFFFF : checksum);
        }
    }

    /** The ones' complement sum of RFC 1071. */
    private int sum(int from, int to) {
        long sum = 0;
        int at = from;
        for (; at + 4 <= to; at += 4) {
            sum += Integer.toUnsignedLong(segment.getInt(at));
        }
        for (; at < to; at++) {
            sum += (segment.get(at) & 0xFF) << ((at - from) % 2 == 0 ? 8 : 0);
        }
        return sum == 0 ? 0 : (int) ((sum - 1) % 0xFFFF) + 1;
    }
}
