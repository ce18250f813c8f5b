package org.forces.system.tests.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.forces.engine.core.Engine;
import org.forces.engine.core.Port;
import org.forces.engine.core.Totals;
import org.forces.engine.linux.InterfacePort;
import org.forces.engine.linux.TapPort;
import org.forces.testing.Await;
import org.forces.testing.Machine;
import org.junit.jupiter.api.Test;

class LinuxPortsTest extends Lab {
    private final Random random = new Random(5);
    private final Patch.Collector collector = new Patch.Collector();

    private Port open(String name) throws Exception {
        return box.call(() -> InterfacePort.open(name));
    }

    private byte[] frame(int size) {
        return Frames.ip("10.0.2.2", 64, Frames.UDP, Frames.random(random, size - 34));
    }

    @Test
    void tagsThatLinuxStripsArePutBackOnFramesOfEverySize() throws Exception {
        box.shell("ip link set p1 mtu 9100");
        host1.shell("ip link set eth mtu 9100");
        closing(new Patch(open("p1"), collector));
        Wire wire = closing(new Wire(host1, "eth"));
        for (int size : IntStream.concat(IntStream.of(34, 60, 1514, 9014), IntStream.range(1940, 2060))
                .toArray()) {
            for (String tags : List.of("", "8100a007", "81000000", "88a8006481000005")) {
                byte[] frame = Frames.tagged(tags, frame(size));
                wire.send(frame);
                assertArrayEquals(frame, collector.next());
            }
        }
    }

    @Test
    void offloadedFramesComeOutAsLinuxItselfWouldFinishThem() throws Exception {
        Machine.requireProgram("ethtool");
        host2.shell("ethtool -K eth tx off");
        closing(new Patch(open("p1"), collector));
        Wire offloading = closing(new Wire(host1, "eth"));
        Wire finishing = closing(new Wire(host2, "eth"));
        Wire reference = closing(new Wire(box, "p2"));
        for (int round = 0; round < 200; round++) {
            boolean v4 = random.nextBoolean();
            boolean tcp = random.nextBoolean();
            int segment = 600 + random.nextInt(800);
            int payload = 1 + random.nextInt(round % 2 == 0 ? segment : 30_000);
            byte[] frame = unfinished(v4, tcp, payload);
            int transport = v4 ? 34 : 54;
            ByteBuffer offloads =
                    ByteBuffer.allocate(10).order(ByteOrder.nativeOrder()).put((byte) 1);
            offloads.put((byte) (payload <= segment ? 0 : !tcp ? 5 : v4 ? 1 : 4))
                    .putChar((char) 0);
            offloads.putChar((char) (payload <= segment ? 0 : segment))
                    .putChar((char) transport)
                    .putChar((char) (tcp ? 16 : 6));
            offloading.send(offloads.array(), frame);
            finishing.send(offloads.array(), frame);
            for (int i = 0; i < Math.ceilDiv(payload, segment); i++) {
                assertArrayEquals(reference.receive(), collector.next(), "round " + round + ", segment " + i);
            }
        }
    }

    /** A frame as a TCP or UDP stack hands it to a card: with only the pseudo-header in its checksum. */
    private byte[] unfinished(boolean v4, boolean tcp, int payload) {
        ByteBuffer segment = ByteBuffer.wrap(Frames.random(random, (tcp ? 32 : 8) + payload));
        if (tcp) {
            segment.putChar(12, (char) 0x8099);
        } else {
            segment.putChar(4, (char) segment.capacity());
        }
        int protocol = tcp ? Frames.TCP : Frames.UDP;
        byte[] frame = Frames.ip(v4 ? "10.0.2.2" : "2001:db8:2::2", 64, protocol, segment.array());
        int transport = v4 ? 34 : 54;
        int pseudo = Frames.sum(frame, v4 ? 26 : 22, transport, protocol + segment.capacity());
        return ByteBuffer.wrap(frame)
                .putChar(transport + (tcp ? 16 : 6), (char) pseudo)
                .array();
    }

    @Test
    void anOffloadedSctpChecksumIsACrc() throws Exception {
        closing(new Patch(open("p1"), collector));
        byte[] offloads = ByteBuffer.allocate(10)
                .order(ByteOrder.nativeOrder())
                .put(0, (byte) 1)
                .putChar(6, (char) 34)
                .putChar(8, (char) 8)
                .array();
        closing(new Wire(host1, "eth")).send(offloads, Frames.ip("10.0.2.2", 64, 132, new byte[32]));
        assertEquals("aa36918a", HexFormat.of().formatHex(collector.next(), 42, 46), "the CRC-32C of 32 zeroes");
    }

    @Test
    void aTapCarriesPingAndTcpAlsoFromAnotherNamespace() throws Exception {
        Port tap = box.call(() -> TapPort.open("tap0"));
        closing(new Patch(open("p1"), tap));
        assertTrue(tap.hasCarrier());
        assertRefused("TAP device tap0 is in use", () -> TapPort.open("tap0"));
        host2.shell("ip link delete eth");
        box.shell("ip link set tap0 netns " + host2.name);
        host2.shell("ip link set tap0 name eth address 02:00:00:00:02:02 up");
        address(1, host1, "02:00:00:00:02:02");
        address(2, host2, "02:00:00:00:01:02");
        assertPings("10.0.2.2");
        assertTransfers("2001:db8:2::2", 2_000_000);
        assertTrue(tap.hasCarrier());
        host2.shell("ip link delete eth");
        assertFalse(tap.hasCarrier());
    }

    @Test
    void whatOverflowsTheRingIsCounted() throws Exception {
        Port port = open("p1");
        Wire wire = closing(new Wire(host1, "eth"));
        byte[] frame = frame(60);
        IntStream.range(0, 5_000).forEach(_ -> wire.send(frame));
        Engine engine = closing(new Patch(port, collector)).engine;
        Await.until(
                () -> "every frame in " + engine.totals(), () -> engine.totals().equals(new Totals(5_000, 4_096, 904)));
    }

    @Test
    void framesThatLinuxRefusesInTheMiddleOfABatchAreCountedAsDropped() throws Exception {
        // The far end takes only short frames, which the sending port cannot know.
        host2.shell("ip link set eth mtu 500");
        Port first = open("p1");
        Wire wire = closing(new Wire(host1, "eth"));
        Wire far = closing(new Wire(host2, "eth"));
        List<byte[]> frames = IntStream.range(0, 300)
                .mapToObj(number -> frame(number % 10 == 5 ? 1000 : 100))
                .toList();
        frames.forEach(wire::send);
        Engine engine = closing(new Patch(first, open("p2"))).engine;
        Await.until(
                () -> "every frame in " + engine.totals(), () -> engine.totals().equals(new Totals(300, 270, 30)));
        for (byte[] frame : frames) {
            if (frame.length == 100) {
                assertArrayEquals(frame, far.receive());
            }
        }
    }

    @Test
    void aPortFollowsItsInterfaceDownUpAndThroughDeletion() throws Exception {
        Port second = open("p2");
        Engine engine = closing(new Patch(open("p1"), second)).engine;
        Wire wire = closing(new Wire(host1, "eth"));
        box.shell("ip link set p2 down");
        assertFalse(second.hasCarrier());
        wire.send(frame(100));
        Await.until("a counted drop", () -> engine.totals().dropped() == 1);
        box.shell("ip link delete p2");
        assertFalse(second.hasCarrier());
        link(2, host2);
        box.shell("ip link set p2 mtu 1000");
        Await.until("the carrier", second::hasCarrier);
        Wire far = closing(new Wire(host2, "eth"));
        byte[] fits = frame(1014);
        wire.send(frame(1015));
        wire.send(fits);
        assertArrayEquals(fits, far.receive());
        far.send(fits);
        assertArrayEquals(fits, wire.receive());
        Await.until("a second drop", () -> engine.totals().equals(new Totals(4, 2, 2)));
    }

    @Test
    void forwardingAllocatesNothingPerPacket() throws Exception {
        Set<Thread> others = Thread.getAllStackTraces().keySet();
        Engine engine = closing(new Patch(open("p1"), open("p2"))).engine;
        Wire wire = closing(new Wire(host1, "eth"));
        byte[] frame = frame(60);
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The first rounds also load and link code.
        for (int round = 1; round <= 40 && least >= 400; round++) {
            long[] ids = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread ->
                            !others.contains(thread) && thread.getName().startsWith("forces"))
                    .mapToLong(Thread::threadId)
                    .toArray();
            long before = LongStream.of(threads.getThreadAllocatedBytes(ids)).sum();
            IntStream.range(0, 4_000).forEach(_ -> wire.send(frame));
            long expected = round * 4_000L;
            Await.until("the frames", () -> engine.totals().sent() == expected);
            if (round > 1) {
                assertTrue(ids.length >= 3, "a worker and two watchers");
                least = Math.min(
                        least,
                        LongStream.of(threads.getThreadAllocatedBytes(ids)).sum() - before);
            }
        }
        assertTrue(least < 400, least + " bytes for 4000 frames");
    }

    @Test
    void aPortThatCannotBeOpenedSaysWhy() {
        box.shell("ip tuntap add tun0 mode tun");
        assertRefused("there is no interface p9", () -> InterfacePort.open("p9"));
        assertRefused("interface tun0 is not Ethernet", () -> InterfacePort.open("tun0"));
        assertRefused("is not an interface name", () -> InterfacePort.open("a-name-that-is-too-long"));
        assertRefused("another kind of interface has that name", () -> TapPort.open("p1"));
    }

    private void assertRefused(String words, Callable<Port> opening) {
        String message =
                assertThrows(IOException.class, () -> box.call(opening)).getMessage();
        assertTrue(message.contains(words), message);
    }
}
