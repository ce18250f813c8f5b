package org.forces.fe;

import static org.forces.protocol.OperationType.GET;
import static org.forces.protocol.OperationType.SET;
import static org.forces.protocol.OperationType.SET_PROP;
import static org.forces.protocol.ResultCode.COMPONENT_DOES_NOT_EXIST;
import static org.forces.protocol.ResultCode.INVALID_PARAMETERS;
import static org.forces.protocol.ResultCode.SUCCESS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.forces.fe.event.Events;
import org.forces.protocol.Bytes;
import org.forces.protocol.Flags;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Pieces;
import org.junit.jupiter.api.Test;

/** What other CEs may send, and ours does not. */
class ForeignCeTest extends FeTestBase {
    private static final String DISPATCH = "BasicMetadataDispatch.1";
    private static final String TABLE = "MetadataDispatchTable";

    @Test
    void aSectionIsBuiltAndDismantledOneConfigAtATimeWhileNoPacketCanEnterIt() throws IOException {
        useCaptureOf("flood");
        TestCe ce = start();
        List<Op> design = new ArrayList<>(Op.example("flood"));
        Op entrance = design.remove(design.size() - 9);
        for (Op op : design) {
            if (op == design.get(design.size() - 2)) {
                assertEquals(INVALID_PARAMETERS, ce.config(entrance));
                assertEquals("[]", ce.get(RUNTIME, "LinkCounters"));
            }
            ce.must(op);
        }
        ce.must(entrance);
        assertEquals("Finished", ce.play());
        assertFalse(frames(folder.resolve("out.pcap")).isEmpty());

        assertEquals(INVALID_PARAMETERS, ce.config(Op.del(OBJECT, "LFBTopology[3]")));
        for (int row = 0; row < 9; row++) {
            ce.must(Op.del(OBJECT, "LFBTopology[" + row + "]"));
        }
        for (int row = 10; row < 17; row++) {
            ce.must(Op.del(OBJECT, "LFBSelectors[" + row + "]"));
        }
    }

    @Test
    void trafficGoesOnBesideAnUnfinishedSection() throws IOException {
        useCaptureOf("flood");
        TestCe ce = start();
        ce.must(Op.create(30, "Ext-Splitter.2"), Op.create(31, "Ext-Counter.1"));
        ce.must(Op.link(0, "Ext-Splitter.2", "SplitterOut[0]", "Ext-Counter.1", "PktsIn"));
        for (int port = 1; port <= 2; port++) {
            ce.must(Op.create(10 + port, "EtherPHYCop." + port), Op.set("EtherPHYCop." + port, "AdminStatus", "Up"));
        }
        ce.must(Op.link(7, "EtherPHYCop.1", "EtherPHYOut", "EtherPHYCop.2", "EtherPHYIn"));
        ce.play();
        assertArrayEquals(
                new int[] {7}, ce.value(RUNTIME, "LinkCounters").asArray().indexes());
        assertEquals(
                frames(media.inputs().get(1)).size(),
                ce.value(RUNTIME, "LinkCounters[7].Packets").asInt());
    }

    @Test
    void theRouterIsBuiltOneConfigAtATime() throws IOException {
        TestCe ce = start();
        Op.example("router").forEach(ce::must);
        assertEquals(
                ce.value(OBJECT, "LFBTopology").asArray().size(),
                ce.value(RUNTIME, "LinkCounters").asArray().size());
    }

    /** RFC 6984, 5.1, format 2. */
    @Test
    void aRowIsMadeFieldByFieldIfNoneIsLeftOut() throws IOException {
        TestCe ce = start();
        ce.must(Op.of(OBJECT, SET, "LFBSelectors[10]", field(1, Op.lfb(DISPATCH).classId()), field(2, 1)));
        assertEquals(
                List.of(SUCCESS, SUCCESS),
                ce.config(TestCe.CONFIG, List.of(Op.of(DISPATCH, SET, TABLE + "[1]", field(2, 3), field(1, 100)))));
        ce.must(Op.set(DISPATCH, TABLE + "[2].MetadataValue", "200"), Op.set(DISPATCH, TABLE + "[2].OutputIndex", "4"));
        assertEquals(COMPONENT_DOES_NOT_EXIST, ce.config(Op.of(DISPATCH, SET, TABLE + "[3]", field(1, 300))));
        assertEquals(
                "{\"1\": {\"MetadataValue\": 100, \"OutputIndex\": 3}, \"2\": {\"MetadataValue\": 200, \"OutputIndex\": 4}}",
                ce.get(DISPATCH, TABLE));
    }

    @Test
    void theKeyFlagMayStandWhereTheFigureDrawsIt() throws IOException {
        TestCe ce = start();
        ce.must(Op.create(10, DISPATCH), row(5, 100));
        Tlv path = new Tlv.PathData(
                0x8000, Pieces.ids(Op.path(DISPATCH, TABLE).ids()), List.of(new Tlv.KeyInfo(1, Bytes.ofInt(100))));
        assertEquals(
                Op.path(DISPATCH, TABLE + "[5]").ids(),
                ce.query(new Op(Op.lfb(DISPATCH), GET, path)).getFirst().path());
    }

    @Test
    void aKeyDoesNotSelectARowThatWasRefused() throws IOException {
        TestCe ce = start();
        ce.must(Op.create(10, DISPATCH), row(5, 100), row(6, 200));
        Op byKey = Op.of(DISPATCH, SET, TABLE, new Tlv.KeyInfo(1, Bytes.ofInt(200)), field(2, 9));
        assertEquals(
                List.of(ResultCode.EXISTS, SUCCESS),
                ce.config(TestCe.CONFIG.withMode(Flags.Mode.CONTINUE_ON_FAILURE), List.of(row(5, 200), byKey)));
        assertEquals(
                "0 9", ce.get(DISPATCH, TABLE + "[5].OutputIndex") + " " + ce.get(DISPATCH, TABLE + "[6].OutputIndex"));
    }

    @Test
    void overlappingSubscriptionsGiveOneNotification() throws Exception {
        TestCe ce = start();
        ce.must(Op.set(FEPO, "HAMode", "ColdStandby"), Op.subscribe(SM, "CEAdded"), register(1, 1));
        for (int row = 1; row <= 2; row++) {
            ce.must(Op.set(SM, "CEs[" + row + "]", "{\"AddressFamily\": 2, \"CEIP\": \"0x7f000001\"}"));
            assertTrue(ce.event().startsWith("CEAdded 20.1." + row));
        }
    }

    @Test
    void subscriptionsAreBoundedAndEndingOneMakesRoom() throws IOException {
        TestCe ce = start();
        ce.must(IntStream.range(0, Events.MAX_SUBSCRIPTIONS)
                .mapToObj(row -> register(row, 1))
                .toList());
        assertEquals(ResultCode.EVENT_ERROR, ce.config(register(-1, 1)));
        ce.must(register(0, 0));
        ce.must(register(-1, 1));
    }

    private static Op register(int ceRow, int registration) {
        return Op.of(SM, SET_PROP, List.of(20, 1, ceRow), new Tlv.FullData(Bytes.ofInt(registration)));
    }

    private static Op row(int index, int key) {
        return Op.set(DISPATCH, TABLE + "[" + index + "]", "{\"MetadataValue\": " + key + ", \"OutputIndex\": 0}");
    }

    private static Tlv field(int id, int value) {
        return Tlv.PathData.of(List.of(id), new Tlv.FullData(Bytes.ofInt(value)));
    }
}
