package org.forces.engine.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.engine.traffic.Frames;
import org.forces.engine.traffic.Generator;
import org.forces.testing.Await;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EngineTest {
    private final Rig rig = new Rig(2);

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void aLoopDropsItsPacketsAndCountsThem() {
        Node first = rig.each(_ -> {});
        Node second = rig.each(_ -> {});
        rig.chain(rig.in, first, second, first);
        rig.commit();
        rig.play(Rig.frames("a", "b"));
        assertEquals(2, second.droppedPackets(DropCause.LOOP));
    }

    @Test
    void anLfbThatThrowsLosesOnlyThePacketThatItFailedOn() {
        Node reader = rig.each(packet -> packet.u16(0));
        rig.chain(rig.in, reader, rig.out);
        rig.commit();
        rig.play(Rig.frames("one", "x", "two", "", "three"));
        assertEquals(List.of("one", "two", "three"), rig.sentText());
        assertEquals(2, reader.droppedPackets(DropCause.LFB_FAILED));
    }

    @Test
    void aPacketSentTwiceLeavesOnce() {
        Node doubler = rig.node(context -> {
            Output out = context.output("Out");
            return batch -> {
                out.sendAll(batch);
                out.sendAll(batch);
            };
        });
        rig.chain(rig.in, doubler, rig.out);
        rig.commit();
        rig.play(Rig.frames("a", "b"));
        assertEquals(List.of("a", "b"), rig.sentText());
        assertEquals(2, rig.links.getLast().bytes());
    }

    @Test
    void aPacketThatIsBothDroppedAndSentIsDropped() {
        Node careless = rig.node(context -> {
            Output out = context.output("Out");
            return batch -> {
                context.drop(batch.get(0), DropCause.FILTERED);
                out.sendAll(batch);
            };
        });
        rig.chain(rig.in, careless, rig.out);
        rig.commit();
        rig.play(Rig.frames("bad", "good"));
        assertEquals(List.of("good"), rig.sentText());
        assertEquals(1, careless.droppedPackets(DropCause.FILTERED));
    }

    @Test
    void metadataKeepsOnlyItsOwnBytesAndItsSize() {
        Metadata twelve = Metadata.define(0x8000_7001, 12);
        List<Long> read = new CopyOnWriteArrayList<>();
        Node writer = rig.each(packet -> {
            for (Metadata kind : List.of(Metadata.ETHER_TYPE, Metadata.SRC_MAC, twelve)) {
                packet.set(kind, -1, -1);
                read.addAll(List.of(packet.getHigh(kind), packet.get(kind)));
            }
        });
        rig.chain(rig.in, writer, rig.out);
        rig.commit();
        rig.play(Rig.frames("a"));
        assertEquals(List.of(0L, 0xFFFFL, 0L, 0xFFFF_FFFF_FFFFL, 0xFFFF_FFFFL, -1L), read);
        assertEquals(
                "metadata 0x80007001 has had 12 bytes since the FE started, not 4: give it another ID, or restart the FE",
                assertThrows(IllegalArgumentException.class, () -> Metadata.define(0x8000_7001, 4))
                        .getMessage());
    }

    @Test
    void sendingAllLeavesOutWhatWasTakenOut() {
        Node filter = rig.node(context -> {
            Output out = context.output("Out");
            return batch -> {
                for (int i = 0; i < batch.size(); i++) {
                    if (batch.get(i).length() == 1) {
                        context.drop(batch.takeOut(i), DropCause.FILTERED);
                    }
                }
                out.sendAll(batch);
            };
        });
        rig.chain(rig.in, filter, rig.out);
        rig.commit();
        rig.play(Rig.frames("x", "one", "x", "x", "three", "x"));
        assertEquals(List.of("one", "three"), rig.sentText());
        assertEquals(8, rig.links.getLast().bytes());
        assertEquals(4, filter.droppedPackets(DropCause.FILTERED));
    }

    static Stream<Arguments> resizings() {
        return Stream.of(
                resizing("none", _ -> {}, 8),
                resizing("strip", packet -> packet.strip(1), 6),
                resizing("truncate", packet -> packet.truncate(2), 4),
                resizing("prepend", packet -> packet.prepend(3), 14),
                resizing("append", packet -> packet.append(4), 16));
    }

    private static Arguments resizing(String name, Consumer<Packet> action, int bytes) {
        return Arguments.of(Named.of(name, action), bytes);
    }

    @ParameterizedTest
    @MethodSource("resizings")
    void eachLinkCountsTheBytesThatCrossedIt(Consumer<Packet> action, long bytes) {
        rig.chain(rig.in, sendingAll(action), sendingAll(_ -> {}), rig.out);
        rig.commit();
        rig.play(Rig.frames("one", "three"));
        assertEquals(
                List.of(8L, bytes, bytes), rig.links.stream().map(Link::bytes).toList());
    }

    private Node sendingAll(Consumer<Packet> action) {
        return rig.node(context -> {
            Output out = context.output("Out");
            return batch -> {
                IntStream.range(0, batch.size()).mapToObj(batch::get).forEach(action);
                out.sendAll(batch);
            };
        });
    }

    @Test
    void aFrameThatAPortRefusesWhenFlushedIsTheOneCountedAsDropped() {
        Trace trace = new Trace(1, 0, 4);
        rig.engine.trace(trace);
        rig.chain(rig.in, rig.out);
        rig.engine.commit(
                new Graph(rig.nodes, rig.links),
                () -> ((Transceiver) rig.out.lfb).attach(new Port() {
                    @Override
                    public @Nullable DropCause send(Packet packet) {
                        return packet.length() > 1 ? DropCause.TOO_BIG : null;
                    }

                    @Override
                    public void flush(Refusals refusals) {
                        refusals.refused(1, DropCause.QUEUE_FULL);
                    }

                    @Override
                    public boolean receives() {
                        return false;
                    }
                }));
        rig.start(new Generator(Rig.frames("a", "big", "c", "d"), 4, 0, 0));
        Await.until("the frames have left", () -> rig.engine.totals().equals(new Totals(4, 2, 2)));
        assertEquals(
                Set.of("2 TOO_BIG", "3 QUEUE_FULL"),
                trace.steps().stream()
                        .filter(step -> step.dropped() != null)
                        .map(step -> step.packet() + " " + step.dropped())
                        .collect(Collectors.toSet()));
    }

    @Test
    void aPacketGrowsBeyondItsHeadroomAndItsBuffer() {
        rig.chain(
                rig.in,
                rig.each(packet -> {
                    packet.prepend(500);
                    packet.append(70_000);
                    packet.strip(499);
                    packet.setU8(0, '>');
                    packet.truncate(4);
                }),
                rig.out);
        rig.commit();
        rig.play(Rig.frames("abc"));
        assertEquals(List.of(">abc"), rig.sentText());
    }

    @Test
    void commitsUnderOverloadLoseNothingAndNoPacketSeesTwoGraphs() {
        AtomicBoolean stop = new AtomicBoolean();
        int[] serial = {0};
        commitSectionThatStamps(0);
        rig.start((receiver, most) -> {
            for (int i = 0; i < most; i++) {
                Objects.requireNonNull(receiver.next(6)).setI32(2, serial[0]++);
            }
            return stop.get() ? Feed.ENDED : 0;
        });
        for (int version = 1; version <= 100; version++) {
            long before = rig.engine.totals().received();
            while (rig.engine.totals().received() == before) {
                Thread.yield();
            }
            commitSectionThatStamps(version);
        }
        stop.set(true);
        rig.finish();
        assertEquals(serial[0], rig.sent.size());
        for (int i = 0; i < serial[0]; i++) {
            ByteBuffer packet = ByteBuffer.wrap(rig.sent.get(i).bytes());
            assertEquals(i, packet.getInt(2));
            assertEquals(packet.get(0), packet.get(1));
        }
    }

    private void commitSectionThatStamps(int version) {
        rig.links.clear();
        rig.nodes.retainAll(List.of(rig.in, rig.out));
        rig.section(
                rig.splitter(0),
                rig.merger(true, true, 0),
                rig.each(packet -> packet.setU8(0, version)),
                rig.each(packet -> packet.setU8(1, version)));
    }

    @Test
    void aLivePortThatOutrunsASectionOverflowsItsQueue() {
        Semaphore gate = new Semaphore(0);
        Node splitter = rig.splitter(0);
        rig.section(splitter, rig.merger(true, true, 0), rig.each(_ -> gate.acquireUninterruptibly()));
        int[] left = {20_000};
        rig.engine.whileStopped(() -> ((Transceiver) rig.in.lfb).attach(new Port() {
            @Override
            public int receive(Receiver receiver, int most) {
                int count = Math.min(most, left[0]);
                IntStream.range(0, count).forEach(_ -> receiver.next(60));
                left[0] -= count;
                return count;
            }

            @Override
            public boolean await(int milliseconds) {
                LockSupport.parkNanos(milliseconds * 1_000_000L);
                return false;
            }

            @Override
            public @Nullable DropCause send(Packet packet) {
                return null;
            }
        }));
        Await.until("the port is empty", () -> rig.engine.totals().received() == 20_000);
        gate.release(20_000);
        rig.finish();
        assertEquals(Section.MAX_TASKS + Splitter.MAX_BACKLOG, rig.sent.size());
        assertEquals(20_000 - rig.sent.size(), splitter.droppedPackets(DropCause.QUEUE_FULL));
    }

    @Test
    void idleEnginesAddNoThreadAndLetTheWorkersSleep() {
        int threads = ManagementFactory.getThreadMXBean().getThreadCount();
        List<Engine> engines =
                Stream.generate(() -> new Engine(rig.workers)).limit(200).toList();
        engines.forEach(engine -> engine.whileStopped(() -> {}));
        assertTrue(ManagementFactory.getThreadMXBean().getThreadCount() <= threads + 2);
        rig.section(rig.splitter(0), rig.merger(true, true, 1000), rig.each(_ -> {}));
        rig.play(Rig.frames("a"));
        Await.until(
                "every worker is parked",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith("forces-worker"))
                        .allMatch(thread -> thread.getState() == Thread.State.WAITING));
    }

    @Test
    void theGeneratorMakesItsCountNoFasterThanItsRate() {
        rig.chain(rig.in, rig.out);
        rig.commit();
        long start = System.nanoTime();
        rig.start(Generator.parse("count=101, rate=1000, size=100, to=10.9.0.0/16"));
        rig.finish();
        assertTrue(System.nanoTime() - start >= 100_000_000);
        assertEquals(101, rig.sent.size());
        for (Rig.Sent each : rig.sent) {
            int destination = ByteBuffer.wrap(each.bytes()).getInt(30);
            assertEquals(0x0A09, destination >>> 16);
            assertArrayEquals(Frames.udp(0x0A000102, destination, 9, 64, new byte[58]), each.bytes());
        }
        assertTrue(new HashSet<>(rig.sentText()).size() > 90);
    }
}
