package org.forces.engine.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.forces.engine.DropCause;
import org.forces.engine.traffic.Generator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Sections at their limits of room and of buffers. */
class FullSectionTest {
    /** So many that a section has no room for the parts of a whole burst. */
    private static final int BRANCHES = Section.MAX_PARTS / Transceiver.BURST + 8;

    private final Rig rig = Rig.inline(1);

    @AfterEach
    void close() {
        rig.close();
    }

    /** Adds a Flood section of readers after a node, and returns its Merger. */
    private Node flood(Node before, int branches, boolean waitForAll) {
        Node splitter = rig.splitter(0);
        Node merger = rig.merger(true, waitForAll, 0);
        rig.chain(before, splitter);
        for (int i = 0; i < branches; i++) {
            rig.chain(splitter, rig.each(_ -> {}), merger);
        }
        return merger;
    }

    private void aBurstLeavesInOrder() {
        rig.commit();
        rig.play(Rig.frames("makes the branches count as cheap"));
        List<String> texts = IntStream.range(0, Transceiver.BURST)
                .mapToObj(Integer::toString)
                .toList();
        rig.play(Rig.frames(texts.toArray(String[]::new)));
        assertEquals(texts, rig.sentText().subList(1, rig.sent.size()));
    }

    @Test
    void packetsThatHadNoRoomFollowALoanThatEmptiedTheSection() {
        rig.chain(flood(rig.in, BRANCHES, true), rig.out);
        aBurstLeavesInOrder();
    }

    @Test
    void anInnerSplitterKeepsTheRestOfItsBatchWhileBothMergersRun() {
        Node splitter = rig.splitter(0);
        rig.chain(rig.in, splitter);
        rig.chain(flood(splitter, BRANCHES, true), rig.merger(true, true, 0), rig.out);
        aBurstLeavesInOrder();
    }

    /** The innermost section takes a buffer for each stand-in, and the lane of the one around it frees it. */
    @Test
    void aLaneThatFreesMoreThanItTakesDoesNotEmptyThePool() {
        int moreThanThePool = 300_000;
        Node outer = rig.splitter(0);
        Node middle = rig.splitter(0);
        Node last = rig.merger(true, true, 0);
        rig.chain(rig.in, outer, middle);
        Node merger = rig.merger(true, true, 0);
        rig.chain(flood(middle, 2, false), merger, last);
        rig.chain(middle, rig.node(context -> new Holder(context, 0)), merger);
        rig.commit();
        rig.start(new Generator(Rig.frames("abc"), moreThanThePool, 0, 0));
        rig.finish();
        assertEquals(moreThanThePool, last.droppedPackets(DropCause.UNLINKED));
    }
}
