package org.forces.protocol.capture;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.function.Consumer;
import org.forces.protocol.Bytes;
import org.forces.protocol.Fields;
import org.forces.protocol.TlvTypes;

/** Picks the DATA chunks of ForCES channels out of SCTP packets (RFC 9260, section 3). */
final class SctpPackets {
    private static final int COMMON_HEADER = 12;
    private static final int DATA = 0;
    private static final int DATA_HEADER = 16;
    private static final int MAX_FLOWS = 4096;
    private static final int MAX_WAITING_BYTES = 64 << 20;

    /** One direction of an association. Addresses are no part of it, since a multi-homed peer changes them. */
    private record Flow(int fromPort, int toPort, int verificationTag) {}

    private final LinkedHashMap<Flow, Reassembly> flows = new LinkedHashMap<>(16, 0.75f, true);
    private final Consumer<CapturedMessage> messages;
    private long waitingBytes;
    private long lost;

    SctpPackets(Consumer<CapturedMessage> messages) {
        this.messages = messages;
    }

    void accept(long frame, InetAddress from, InetAddress to, ByteBuffer in) {
        int at = COMMON_HEADER;
        while (at + DATA_HEADER <= in.limit()) {
            int length = MessageExtractor.u16(in, at + 2);
            if (length < 4) {
                return;
            }
            var flow = new Flow(MessageExtractor.u16(in, 0), MessageExtractor.u16(in, 2), in.getInt(4));
            int ppid = in.getInt(at + 12);
            if (in.get(at) == DATA && length > DATA_HEADER && isForces(flow, ppid)) {
                if (at + length > in.limit()) {
                    lost++;
                    return;
                }
                add(flow, in.slice(at, length))
                        .ifPresent(bytes -> messages.accept(new CapturedMessage(
                                frame,
                                new InetSocketAddress(from, flow.fromPort()),
                                new InetSocketAddress(to, flow.toPort()),
                                ppid,
                                bytes)));
            }
            at += TlvTypes.padded(length);
        }
    }

    long incomplete() {
        return lost
                + flows.values().stream().mapToLong(Reassembly::waitingChunks).sum();
    }

    private Optional<Bytes> add(Flow flow, ByteBuffer chunk) {
        Reassembly reassembly = flows.computeIfAbsent(flow, _ -> new Reassembly());
        waitingBytes -= reassembly.waitingBytes();
        int flags = chunk.get(1);
        Optional<Bytes> message = reassembly.add(
                chunk.getInt(4), (flags & 2) != 0, (flags & 1) != 0, Fields.rest(chunk.position(DATA_HEADER)));
        waitingBytes += reassembly.waitingBytes();
        while (flows.size() > MAX_FLOWS || waitingBytes > MAX_WAITING_BYTES) {
            Reassembly oldest = flows.pollFirstEntry().getValue();
            waitingBytes -= oldest.waitingBytes();
            lost += oldest.waitingChunks();
        }
        return message;
    }

    /** RFC 5811's PPIDs on any port, or its ports with any PPID, since real peers send 0. */
    private static boolean isForces(Flow flow, int ppid) {
        return ppid >= 21 && ppid <= 23 || isForcesPort(flow.fromPort()) || isForcesPort(flow.toPort());
    }

    private static boolean isForcesPort(int port) {
        return port >= 6704 && port <= 6706;
    }
}
