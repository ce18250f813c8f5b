package org.forces.engine.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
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
}
