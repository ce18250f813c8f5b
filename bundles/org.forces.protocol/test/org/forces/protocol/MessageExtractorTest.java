package org.forces.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.forces.protocol.capture.MessageExtractor;
import org.junit.jupiter.api.Test;

class MessageExtractorTest {
    private static final int RAW_IP = 101;

    private final List<Bytes> found = new ArrayList<>();
    private final MessageExtractor extractor = new MessageExtractor(message -> found.add(message.bytes()));

    private static byte[] sctp(int tsn, boolean begins, boolean ends, byte[] data) {
        return ByteBuffer.allocate(28 + TlvTypes.padded(data.length))
                .putShort((short) 5000)
                .putShort((short) 6704)
                .putInt(42)
                .putInt(0)
                .put((byte) 0)
                .put((byte) ((begins ? 2 : 0) | (ends ? 1 : 0)))
                .putShort((short) (16 + data.length))
                .putInt(tsn)
                .putInt(0)
                .putInt(21)
                .put(data)
                .array();
    }

    private static byte[] udp(byte[] payload) {
        return ByteBuffer.allocate(8 + payload.length)
                .putInt(0x1234_5678)
                .putInt(8 + payload.length << 16)
                .put(payload)
                .array();
    }

    private static ByteBuffer ipv4(int protocol, int fragment, byte[] payload) {
        return ByteBuffer.allocate(20 + payload.length)
                .putInt(0x4500_0000 | 20 + payload.length)
                .putInt(fragment)
                .putInt(protocol << 16)
                .putInt(0x7F00_0001)
                .putInt(0x7F00_0001)
                .put(payload)
                .flip();
    }

    @Test
    void fragmentsInAnyOrderWithRetransmissionsGiveEachMessageOnceAcrossTheWrapOfTsns() {
        Random random = new Random(5811);
        Set<Bytes> sent = new HashSet<>();
        List<byte[]> packets = new ArrayList<>();
        int tsn = -100;
        for (int i = 0; i < 50; i++) {
            byte[] message = new byte[24 + random.nextInt(9000)];
            random.nextBytes(message);
            sent.add(Bytes.wrap(message));
            for (int at = 0; at < message.length; at += 1000) {
                int end = Math.min(message.length, at + 1000);
                packets.addAll(Collections.nCopies(
                        1 + random.nextInt(2),
                        sctp(tsn++, at == 0, end == message.length, Arrays.copyOfRange(message, at, end))));
            }
        }
        Collections.shuffle(packets, random);
        packets.forEach(packet -> extractor.accept(RAW_IP, ipv4(132, 0, packet)));
        assertEquals(sent.size(), found.size());
        assertEquals(sent, Set.copyOf(found));
        assertEquals(0, extractor.incomplete());
    }

    @Test
    void sctpOverUdpIsFoundInFragmentedIpv4AndInTaggedIpv6() {
        byte[] message = MessageCodec.encode(Samples.all().get(3));
        byte[] datagram = udp(sctp(1, true, true, message));
        extractor.accept(RAW_IP, ipv4(17, 6, Arrays.copyOfRange(datagram, 48, datagram.length)));
        extractor.accept(RAW_IP, ipv4(17, 0x2000, Arrays.copyOf(datagram, 48)));
        datagram = udp(sctp(2, true, true, message));
        extractor.accept(
                1,
                ByteBuffer.allocate(58 + datagram.length)
                        .position(12)
                        .putInt(0x8100_0005)
                        .putShort((short) 0x86DD)
                        .putInt(0x6000_0000)
                        .putShort((short) datagram.length)
                        .put((byte) 17)
                        .position(58)
                        .put(datagram)
                        .flip());
        assertEquals(List.of(Bytes.wrap(message), Bytes.wrap(message)), found);
    }

    @Test
    void whatTheCaptureHasOnlyInPartIsCounted() {
        extractor.accept(RAW_IP, ipv4(132, 0, sctp(1, true, false, new byte[40])));
        extractor.accept(RAW_IP, ipv4(132, 0, sctp(3, true, true, new byte[40])).limit(60));
        assertEquals(List.of(), found);
        assertEquals(2, extractor.incomplete());
    }
}
