package org.forces.engine.linux;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_CHAR;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.VarHandle;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;
import org.forces.engine.core.Receiver;

/**
 * A packet socket's {@code TPACKET_V2} ring, which Linux fills and one forwarding thread empties with no system call.
 * A frame too long for a slot is also queued on the socket, and read from there.
 *
 * <pre>
 * slot  0 status | 4 length | 8 length in the slot | 12 where the frame starts | 24 VLAN TCI | 26 TPID | 42 packet type
 * </pre>
 */
final class ReceiveRing {
    static final int SOL_PACKET = 263;

    private static final int SLOT = 2_048;
    private static final int SLOTS = 4_096;
    private static final int BLOCK = 1 << 16;
    private static final int PACKET_RX_RING = 5;
    private static final int PACKET_STATISTICS = 6;
    private static final int PACKET_COPY_THRESH = 7;
    private static final int PACKET_VERSION = 10;
    private static final int PACKET_VNET_HDR = 15;
    private static final int PACKET_IGNORE_OUTGOING = 23;
    private static final int TPACKET_V2 = 1;
    private static final int PACKET_OUTGOING = 4;
    private static final int USER = 0x01;
    private static final int COPY = 0x02;
    private static final int LOSING = 0x04;
    private static final int VLAN_VALID = 0x10;
    private static final int MSG_TRUNC = 0x20;
    private static final int READ_WRITE = 3;
    private static final int MAP_SHARED = 1;
    private static final int ADDRESSES = 12;
    private static final VarHandle STATUS = JAVA_INT.varHandle();

    private final Libc libc = new Libc();
    private final Offloads offloads = new Offloads();
    private final MemorySegment longFrame = Arena.ofAuto().allocate(Offloads.HEADER + Packet.MAX_LENGTH, 8);
    private final int socket;
    private final MemorySegment ring;
    private long slot;

    /** The VLAN tag that Linux took off the present frame, or zero. */
    private int tag;

    ReceiveRing(int socket) throws IOException {
        this.socket = socket;
        libc.check(libc.setOption(socket, SOL_PACKET, PACKET_VERSION, TPACKET_V2), "choose the ring's version");
        libc.check(libc.setOption(socket, SOL_PACKET, PACKET_VNET_HDR, 1), "ask for offload headers");
        libc.check(libc.setOption(socket, SOL_PACKET, PACKET_COPY_THRESH, 1), "ask for long frames");
        // Only saves work: a kernel without this option marks such frames.
        libc.setOption(socket, SOL_PACKET, PACKET_IGNORE_OUTGOING, 1);
        int size = SLOT * SLOTS;
        libc.check(libc.setOption(socket, SOL_PACKET, PACKET_RX_RING, BLOCK, size / BLOCK, SLOT, SLOTS), "make a ring");
        long address = libc.callWide(Libc.Function.MMAP, 0, size, READ_WRITE, MAP_SHARED, socket, 0);
        ring = MemorySegment.ofAddress(libc.check(address, "map the ring")).reinterpret(size);
    }

    int receive(Receiver receiver, int most) {
        int count = 0;
        boolean losing = false;
        for (int turn = 0; turn < most; turn++) {
            if (offloads.hasNext()) {
                deliverFinished(receiver);
                count++;
                continue;
            }
            int status = (int) STATUS.getAcquire(ring, slot);
            if ((status & USER) == 0) {
                break;
            }
            losing |= (status & LOSING) != 0;
            count += take(status, receiver);
            STATUS.setRelease(ring, slot, 0);
            slot = (slot + SLOT) % (SLOT * SLOTS);
        }
        if (losing || count == most) {
            reportOverflow(receiver);
        }
        return count;
    }

    private int take(int status, Receiver receiver) {
        int length = ring.get(JAVA_INT, slot + 4);
        MemorySegment from = ring;
        long header = slot + ring.get(JAVA_CHAR, slot + 12) - Offloads.HEADER;
        boolean whole = ring.get(JAVA_INT, slot + 8) == length;
        if ((status & COPY) != 0) {
            from = longFrame;
            header = 0;
            whole = readLongFrame() == Offloads.HEADER + length && length <= Packet.MAX_LENGTH - 4;
        }
        if (ring.get(JAVA_BYTE, slot + 42) == PACKET_OUTGOING) {
            return 0;
        }
        tag = (status & VLAN_VALID) == 0 ? 0 : ring.get(JAVA_CHAR, slot + 26) << 16 | ring.get(JAVA_CHAR, slot + 24);
        if (!whole) {
            receiver.lost(length > Packet.MAX_LENGTH - 4 ? DropCause.TOO_BIG : DropCause.QUEUE_FULL, 1);
        } else if ((from.get(JAVA_BYTE, header) & Offloads.NEEDS_CHECKSUM) == 0) {
            deliver(receiver, from, header + Offloads.HEADER, length);
            return 1;
        } else if (offloads.load(from, header, length)) {
            deliverFinished(receiver);
            return 1;
        } else {
            receiver.lost(DropCause.TOO_BIG, 1);
        }
        return 0;
    }

    private int readLongFrame() {
        int flags = Libc.MSG_DONTWAIT | MSG_TRUNC;
        // The first read after the interface was down reports that, and leaves the frame for the second.
        return libc.quickOrExplain(Libc.Function.RECV, socket, longFrame.address(), longFrame.byteSize(), flags);
    }

    private void deliverFinished(Receiver receiver) {
        deliver(receiver, offloads.frame(), 0, offloads.next());
    }

    private void deliver(Receiver receiver, MemorySegment from, long offset, int length) {
        Packet packet = receiver.next(tag == 0 ? length : length + 4);
        if (packet != null && tag == 0) {
            packet.write(0, from, offset, length);
        } else if (packet != null) {
            packet.write(0, from, offset, ADDRESSES);
            packet.setI32(ADDRESSES, tag);
            packet.write(ADDRESSES + 4, from, offset + ADDRESSES, length - ADDRESSES);
        }
    }

    private void reportOverflow(Receiver receiver) {
        // struct tpacket_stats, and then its size. Reading the counts clears them.
        longFrame.set(JAVA_INT, 8, 8);
        long at = longFrame.address();
        if (Libc.quick(Libc.Function.GETSOCKOPT, socket, SOL_PACKET, PACKET_STATISTICS, at, at + 8) == 0
                && longFrame.get(JAVA_INT, 4) > 0) {
            receiver.lost(DropCause.QUEUE_FULL, longFrame.get(JAVA_INT, 4));
        }
    }

    /** Call once, when no thread receives any more. */
    void unmap() {
        libc.call(Libc.Function.MUNMAP, ring.address(), ring.byteSize(), 0);
    }
}
