package org.forces.system.tests.network;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Raw frames on a host's interface. One thread may send while another receives. */
final class Wire implements AutoCloseable {
    private static final int SOL_PACKET = 263;

    private final Arena arena = Arena.ofAuto();
    private final MemorySegment out = arena.allocate(1 << 17);
    private final MemorySegment in = arena.allocate(1 << 17);
    private final int socket;

    Wire(Namespace host, String device) throws Exception {
        socket = host.call(() -> Libc.checked("socket", 17, 3 | 0x8_0000, 0));
        int index = Integer.parseInt(
                host.shell("cat /sys/class/net/" + device + "/ifindex").strip());
        set(SOL_PACKET, 15, arena.allocateFrom(JAVA_INT, 1)); // PACKET_VNET_HDR
        set(SOL_PACKET, 23, arena.allocateFrom(JAVA_INT, 1)); // PACKET_IGNORE_OUTGOING
        set(1, 33, arena.allocateFrom(JAVA_INT, 64 << 20)); // SO_RCVBUFFORCE
        set(1, 20, arena.allocateFrom(JAVA_LONG, 30, 0)); // SO_RCVTIMEO
        // struct sockaddr_ll: AF_PACKET, ETH_P_ALL, the interface.
        Libc.checked(
                "bind",
                socket,
                arena.allocateFrom(JAVA_INT, 0x0300_0011, index, 0, 0, 0).address(),
                20);
    }

    private void set(int level, int option, MemorySegment value) {
        Libc.checked("setsockopt", socket, level, option, value.address(), value.byteSize());
    }

    void send(byte[] frame) {
        send(new byte[10], frame);
    }

    /** Sends a frame with the work that a {@code virtio_net_hdr} leaves to the card. */
    void send(byte[] offloads, byte[] frame) {
        MemorySegment.copy(offloads, 0, out, JAVA_BYTE, 0, 10);
        MemorySegment.copy(frame, 0, out, JAVA_BYTE, 10, frame.length);
        Libc.checked("send", socket, out.address(), 10 + frame.length, 0);
    }

    byte[] receive() {
        int size = Libc.call("recv", socket, in.address(), in.byteSize(), 0);
        assertTrue(size >= 0, "no frame came");
        return in.asSlice(10, size - 10).toArray(JAVA_BYTE);
    }

    @Override
    public void close() {
        Libc.call("close", socket);
    }
}
