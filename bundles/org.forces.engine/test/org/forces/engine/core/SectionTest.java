package org.forces.engine.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.forces.engine.DropCause;
import org.forces.engine.Metadata;
import org.forces.engine.Packet;
import org.forces.engine.traffic.Generator;
import org.forces.testing.Await;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionTest {
    private static final long MILLISECOND = 1_000_000;

    private final Rig rig = new Rig(3);

    @AfterEach
    void close() {
        rig.close();
    }

    /** A branch that acts on a packet and is slow enough to arrive second. */
    private void lateBranch(Node splitter, Node merger, Consumer<Packet> action) {
        rig.chain(splitter, rig.each(action), rig.node(context -> new Holder(context, 300 * MILLISECOND)), merger);
    }

    @Test
    void theFirstValidArrivalWinsAByteOrMetadataThatTwoBranchesChanged() {
        Node splitter = rig.splitter(0);
        Node merger = rig.merger(true, true, 0);
        lateBranch(splitter, merger, packet -> {
            packet.setU16(0, 'L' << 8 | 'L');
            packet.set(Metadata.HOP_SELECTOR, 2);
        });
        rig.section(splitter, merger, rig.each(packet -> {
            packet.setU16(1, 'F' << 8 | 'F');
            packet.set(Metadata.HOP_SELECTOR, 1);
        }));
        rig.play(Rig.frames("abcd"));
        assertEquals(List.of("LFFd"), rig.sentText());
        assertArrayEquals(
                new byte[] {0, 0, 0, 1}, rig.sent.getFirst().metadata().get(Metadata.HOP_SELECTOR.id()));
    }

    @Test
    void metadataOfEverySizeIsMergedWholeAndSparesItsNeighbours() {
        Node splitter = rig.splitter(0);
        Node merger = rig.merger(true, true, 0);
        rig.chain(rig.in, rig.each(packet -> Metadata.all().forEach(kind -> packet.set(kind, -1, -1))), splitter);
        rig.chain(
                splitter,
                rig.each(packet -> packet.set(Metadata.NEXT_HOP_IPV6_ADDR, 0x7FFF_FFFF_FFFF_FFFFL, -1)),
                merger);
        rig.chain(splitter, rig.each(packet -> packet.set(Metadata.SRC_MAC, 0x0102_0304_0506L)), merger);
        rig.chain(splitter, rig.each(packet -> packet.set(Metadata.ETHER_TYPE, 0x0800)), merger, rig.out);
        rig.commit();
        rig.play(Rig.frames("a"));
        Map<Metadata, String> changed = Map.of(
                Metadata.NEXT_HOP_IPV6_ADDR, "7f" + "ff".repeat(15),
                Metadata.SRC_MAC, "010203040506",
                Metadata.ETHER_TYPE, "0800");
        for (Metadata kind : Metadata.all()) {
            assertEquals(
                    changed.getOrDefault(kind, "ff".repeat(kind.bytes())),
                    HexFormat.of().formatHex(rig.sent.getFirst().metadata().get(kind.id())));
        }
    }

    @Test
    void aBranchThatSetsWhatThePacketHadDoesNotOverruleALaterChange() {
        Node splitter = rig.splitter(0);
        Node merger = rig.merger(true, true, 0);
        lateBranch(splitter, merger, packet -> packet.set(Metadata.PHY_PORT_ID, 9));
        rig.section(splitter, merger, rig.each(packet -> packet.set(Metadata.PHY_PORT_ID, 1)));
        rig.play(Rig.frames("a"));
        assertArrayEquals(
                new byte[] {0, 0, 0, 9}, rig.sent.getFirst().metadata().get(Metadata.PHY_PORT_ID.id()));
    }

    @Test
    void changesLineUpWhenBranchesMoveTheEnds() {
        rig.section(
                rig.splitter(0),
                rig.merger(true, true, 0),
                rig.each(packet -> {
                    packet.prepend(2);
                    packet.setU16(0, '<' << 8 | '<');
                }),
                rig.each(packet -> packet.setU8(1, 'X')),
                rig.each(packet -> packet.truncate(3)));
        rig.play(Rig.frames("abcdef"));
        assertEquals(List.of("<<aXc"), rig.sentText());
        assertEquals(5, rig.links.getLast().bytes());
    }

    @Test
    void changesLineUpWithABranchWhoseInnerSplitLeftOutItsFirstChunk() {
        Node outer = rig.splitter(0);
        Node inner = rig.splitter(3);
        Node innerMerger = rig.merger(false, true, 0);
        Node merger = rig.merger(true, true, 0);
        Node refuser = rig.each(packet -> packet.u8(packet.bytesBefore() == 0 ? 3 : 0));
        rig.chain(rig.in, outer, inner, refuser, innerMerger, merger, rig.out);
        rig.chain(
                outer,
                rig.each(packet -> {
                    packet.setU8(1, 'B');
                    packet.setU8(4, 'E');
                }),
                merger);
        rig.commit();
        rig.play(Rig.frames("abcdefgh"));
        assertEquals(List.of("dEfgh"), rig.sentText());
    }

    @Test
    void aChunkSeesItsNeighboursAsTheyWereWhenSplit() {
        List<String> seen = new CopyOnWriteArrayList<>();
        rig.section(rig.splitter(3), rig.merger(true, true, 0), rig.each(packet -> {
            byte[] before = new byte[packet.bytesBefore()];
            packet.readBefore(before, before.length);
            seen.add(new String(before, StandardCharsets.US_ASCII) + packet.byteAfter());
            packet.setU8(0, '_');
        }));
        rig.play(Rig.frames("abcdefg"));
        assertEquals(List.of("100", "abc103", "abcdef-1"), seen);
        assertEquals(List.of("_bc_ef_"), rig.sentText());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStuckBranchTimesOutAndItsLatePartIsCounted(boolean dropAll) {
        Semaphore gate = new Semaphore(0);
        Node merger = rig.merger(dropAll, true, 500);
        rig.section(
                rig.splitter(0),
                merger,
                rig.each(_ -> gate.acquireUninterruptibly()),
                rig.each(packet -> packet.setU8(0, 'X')));
        rig.start(new Generator(Rig.frames("abc"), 1, 0, 0));
        Await.until("the task is given up", () -> rig.invalidTasks.get() == 1);
        gate.release();
        rig.finish();
        assertEquals(dropAll ? List.of() : List.of("Xbc"), rig.sentText());
        assertEquals(dropAll ? 1 : 0, merger.droppedPackets(DropCause.MERGE_TIMEOUT));
        assertEquals(1, merger.droppedParts(DropCause.LATE_PART));
    }

    @Test
    void withoutWaitingAFloodLeavesOnItsFirstValidPart() {
        Semaphore gate = new Semaphore(0);
        List<Integer> read = new CopyOnWriteArrayList<>();
        Node slow = rig.each(packet -> {
            gate.acquireUninterruptibly();
            read.add(packet.u8(0));
        });
        rig.section(rig.splitter(0), rig.merger(true, false, 0), slow, rig.each(packet -> packet.setU8(0, 'X')));
        rig.start(new Generator(Rig.frames("abc"), 1, 0, 0));
        Await.until("the packet leaves", () -> rig.sent.size() == 1);
        gate.release();
        rig.finish();
        assertEquals(List.of("Xbc"), rig.sentText());
        assertEquals(List.of((int) 'a'), read);
    }

    @ParameterizedTest
    @ValueSource(ints = {Transceiver.BURST, Transceiver.BURST + 1, 2000})
    void aWorkerThatIsStuckUnderLoadKeepsNoOtherBranchFromItsBatch(int packets) {
        Semaphore gate = new Semaphore(0);
        Node stuck = rig.each(_ -> gate.acquireUninterruptibly());
        rig.section(rig.splitter(0), rig.merger(true, false, 0), stuck, rig.each(packet -> packet.setU8(0, 'X')));
        rig.start(new Generator(Rig.frames("abc"), packets, 0, 0));
        Await.until("the other branch's packets leave", () -> rig.sent.size() == packets);
        gate.release(packets);
        rig.finish();
        assertEquals(Set.of("Xbc"), Set.copyOf(rig.sentText()));
    }

    @Test
    void aCommitTakesBackPartsThatAnLfbWouldHoldForEver() {
        Node holder = rig.node(context -> new Holder(context, Long.MAX_VALUE));
        rig.section(rig.splitter(0), rig.merger(true, true, 0), holder);
        rig.start(new Generator(Rig.frames("abc"), 5, 0, 0));
        Await.until("the packets are in", () -> rig.engine.totals().received() == 5);
        rig.commit();
        rig.finish();
        assertEquals(5, holder.droppedParts(DropCause.RECONFIGURED));
    }

    @Test
    void alarmsOfMergersThatWaitForEverDoNotPileUp() {
        Node outer = rig.splitter(0);
        Node holder = rig.node(context -> new Holder(context, MILLISECOND));
        rig.chain(
                rig.in, outer, rig.splitter(0), holder, rig.merger(true, true, 0), rig.merger(true, true, 0), rig.out);
        for (int i = 0; i < 10; i++) {
            rig.commit();
            rig.start(new Generator(Rig.frames("abc"), 10, 1000, 0));
            rig.finish();
        }
        int alarms = rig.workers.scheduled();
        assertTrue(alarms <= 3, alarms + " alarms for three lanes");
    }

    @Test
    void aLinkIntoABranchFromOutsideIsRefused() {
        Node branch = rig.each(_ -> {});
        rig.chain(rig.each(_ -> {}), branch);
        var refusal = assertThrows(
                IllegalArgumentException.class, () -> rig.section(rig.splitter(0), rig.merger(true, true, 0), branch));
        assertEquals("the link from node 3 to node 2 enters a section from outside", refusal.getMessage());
    }

    @Test
    void aTraceShowsThePartsOfTheChosenPacketOnly() {
        Trace trace = new Trace(1, 1, 1);
        rig.engine.trace(trace);
        rig.section(rig.splitter(2), rig.merger(true, true, 0), rig.each(packet -> packet.setU8(0, 'X')));
        rig.play(Rig.frames("skip", "abcd", "rest"));
        assertEquals(
                List.of(
                        "Out [] abcd",
                        "SplitterOut [0] ab",
                        "SplitterOut [1] cd",
                        "Out [0] Xb",
                        "Out [1] Xd",
                        "MergerOut [] XbXd",
                        " [] XbXd"),
                trace.steps().stream()
                        .map(step -> step.output() + " "
                                + step.parts().stream().map(Trace.Part::number).toList() + " "
                                + new String(step.bytes(), StandardCharsets.US_ASCII))
                        .toList());
        assertEquals(1, trace.finished());
    }
}
