package org.forces.fe;

import static org.forces.protocol.OperationType.DEL;
import static org.forces.protocol.OperationType.GET;
import static org.forces.protocol.OperationType.GET_PROP;
import static org.forces.protocol.OperationType.GET_RESPONSE;
import static org.forces.protocol.OperationType.SET;
import static org.forces.protocol.OperationType.SET_PROP;
import static org.forces.protocol.ResultCode.COMPONENT_DOES_NOT_EXIST;
import static org.forces.protocol.ResultCode.COMPONENT_NOT_A_TABLE;
import static org.forces.protocol.ResultCode.CONTENTS_TOO_LONG;
import static org.forces.protocol.ResultCode.EMPTY;
import static org.forces.protocol.ResultCode.EXISTS;
import static org.forces.protocol.ResultCode.INVALID_DESTINATION_PID;
import static org.forces.protocol.ResultCode.INVALID_FLAGS;
import static org.forces.protocol.ResultCode.INVALID_OP;
import static org.forces.protocol.ResultCode.INVALID_PARAMETERS;
import static org.forces.protocol.ResultCode.INVALID_PATH;
import static org.forces.protocol.ResultCode.INVALID_TFLAGS;
import static org.forces.protocol.ResultCode.INVALID_TLV;
import static org.forces.protocol.ResultCode.LFB_INSTANCE_ID_NOT_FOUND;
import static org.forces.protocol.ResultCode.LFB_NOT_FOUND;
import static org.forces.protocol.ResultCode.LFB_UNKNOWN;
import static org.forces.protocol.ResultCode.NOT_FOUND;
import static org.forces.protocol.ResultCode.NOT_SUPPORTED;
import static org.forces.protocol.ResultCode.PERM;
import static org.forces.protocol.ResultCode.READ_ONLY;
import static org.forces.protocol.ResultCode.SUCCESS;
import static org.forces.protocol.ResultCode.VALUE_OUT_OF_RANGE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.forces.fe.state.Core;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.schema.PropertyTypes;
import org.forces.model.schema.StructType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Bytes;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Leaf;
import org.forces.protocol.value.ValueCodec;
import org.junit.jupiter.api.Test;

class OperationsTest extends FeTestBase {
    private static final String DISPATCH = "BasicMetadataDispatch.1";
    private static final String LPM = "IPv4UcastLPM.1";
    private static final Tlv.Data ONE = new Tlv.FullData(Bytes.ofInt(1));

    @Test
    void everyComponentOfEveryClassCanBeRead() throws IOException {
        TestCe ce = start();
        int row = 10;
        ce.must(Op.set(OBJECT, "FEState", "AdminDisable"));
        for (Value supported : ce.value(OBJECT, "SupportedLFBs").asArray().values()) {
            String lfb = supported.asStruct().get("LFBName").asString() + ".1";
            if (!Core.isCoreClass(Op.lfb(lfb).classId())) {
                ce.must(Op.create(row++, lfb));
            }
            StructValue whole = ce.value(lfb, "").asStruct();
            whole.type()
                    .fields()
                    .forEach(field -> assertEquals(
                            field.access().readable(), whole.find(field.id()).isPresent(), lfb + " " + field.name()));
        }
        assertEquals("ForCES Studio", ce.get(OBJECT, "FEVendor"));
        assertEquals("30000", ce.get(FEPO, "CEHDI"));
        assertEquals("IsMaster", ce.get(FEPO, "AllCEs[0].CEStatus"));
    }

    @Test
    void eachFaultHasItsResultCode() throws IOException {
        TestCe ce = start();
        ce.must(Op.create(10, LPM));
        Tlv.PathData first = Tlv.PathData.of(List.of(1));
        assertEquals(LFB_UNKNOWN, ce.failure(new Op(new LfbId(999, 1), GET, first)));
        assertEquals(LFB_NOT_FOUND, ce.failure(Op.of("Ext-Drop.1", GET, List.of(1))));
        assertEquals(LFB_INSTANCE_ID_NOT_FOUND, ce.failure(Op.of("IPv4UcastLPM.2", GET, List.of(1))));
        assertEquals(INVALID_PATH, ce.failure(Op.of(FEPO, GET, List.of(99))));
        assertEquals(COMPONENT_DOES_NOT_EXIST, ce.failure(Op.of(LPM, GET, "IPv4PrefixTable[7]")));
        assertEquals(COMPONENT_DOES_NOT_EXIST, ce.config(Op.set(LPM, "IPv4PrefixTable[7].HopSelector", "1")));
        assertEquals(EXISTS, ce.config(Op.create(11, LPM)));
        assertEquals(NOT_FOUND, ce.config(Op.del(LPM, "IPv4PrefixTable[7]")));
        assertEquals(READ_ONLY, ce.config(Op.set(OBJECT, "FEVendor", "x")));
        assertEquals(READ_ONLY, ce.config(Op.del(OBJECT, "LFBSelectors[1]")));
        assertEquals(VALUE_OUT_OF_RANGE, ce.config(Op.of(FEPO, SET, "HAMode", new Tlv.FullData(Bytes.ofHex("09")))));
        assertEquals(VALUE_OUT_OF_RANGE, ce.config(Op.set(FEPO, "CEHDI", "0")));
        ArrayValue tooLong =
                ArrayValue.of(List.of(Routes.table(1).get(0).asStruct().with("Prefixlen", Value.of(33))));
        assertEquals(
                VALUE_OUT_OF_RANGE,
                ce.config(Op.of(LPM, SET, "IPv4PrefixTable", ValueCodec.sparse(Routes.TYPE, tooLong))));
        assertEquals(
                CONTENTS_TOO_LONG, ce.config(Op.of(OBJECT, SET, "FEName", new Tlv.FullData(Bytes.wrap(new byte[41])))));
        assertEquals(INVALID_PARAMETERS, ce.config(Op.of(FEPO, SET, "CEHDI", new Tlv.FullData(Bytes.ofHex("01")))));
        assertEquals(INVALID_TLV, ce.config(Op.of(FEPO, SET, "CEHDI")));
        assertEquals(INVALID_OP, ce.config(Op.of(FEPO, GET, "CEHDI")));
        assertEquals(INVALID_FLAGS, ce.config(Op.commit()));
        assertEquals(NOT_SUPPORTED, ce.config(Op.set(OBJECT, "FEID", "9")));
        assertEquals(PERM, ce.failure(Op.of(SM, GET, "CEs")));
        assertEquals(INVALID_TFLAGS, ce.failure(Op.of(FEPO, GET, "CEHDI", Tlv.TableRange.ALL)));
        assertEquals(INVALID_TFLAGS, ce.config(Op.of(LPM, SET, "IPv4PrefixTable", Tlv.TableRange.ALL, ONE)));
        assertEquals(COMPONENT_NOT_A_TABLE, ce.failure(Op.of(FEPO, GET, "CEHDI", new Tlv.KeyInfo(1, Bytes.ofInt(1)))));
        assertEquals(EMPTY, ce.failure(Op.of(LPM, GET, "IPv4PrefixTable", Tlv.TableRange.ALL)));
    }

    @Test
    void aBadHeaderIsAnsweredAndCounted() throws IOException {
        TestCe ce = start();
        Message query = ce.message(MessageType.QUERY, Flags.of(MessageType.QUERY), List.of(Op.of(FEPO, GET, "FEID")));
        Message elsewhere = new Message(
                new Header(query.type(), ce.id, 77, 1, query.header().flags()), query.body());
        assertEquals(List.of(INVALID_DESTINATION_PID), TestCe.codes(ce.ask(elsewhere)));
        byte[] broken = MessageCodec.encode(query);
        broken[Header.SIZE + 2] = 0x7F;
        ce.send(broken);
        assertTrue(Leaf.of(ce.next(MessageType.QUERY_RESPONSE))
                .getFirst()
                .failure()
                .isPresent());
        assertEquals("2", ce.get(FEPO, "AllCEs[0].Statistics.RecvErrPackets"));
    }

    @Test
    void nestedPathsAreAnsweredAsTheyWereAsked() throws IOException {
        TestCe ce = start();
        ce.must(Op.of(
                FEPO,
                SET,
                List.of(),
                Tlv.PathData.of(List.of(5), new Tlv.FullData(Bytes.ofInt(99_000))),
                Tlv.PathData.of(List.of(7), ONE)));
        Op nested = Op.of(FEPO, GET, List.of(), Tlv.PathData.of(List.of(5)), Tlv.PathData.of(List.of(7)));
        Message answer = ce.exchange(ce.message(MessageType.QUERY, Flags.of(MessageType.QUERY), List.of(nested)))
                .getFirst();
        Op expected = Op.of(
                FEPO,
                GET_RESPONSE,
                List.of(),
                Tlv.PathData.of(List.of(5), new Tlv.FullData(Bytes.ofInt(99_000))),
                Tlv.PathData.of(List.of(7), ONE));
        assertEquals(List.of(expected.toTlv()), answer.body());
    }

    @Test
    void aKeySelectsARowAndTheAnswerGivesItsIndex() throws IOException {
        TestCe ce = start();
        String table = "MetadataDispatchTable";
        ce.must(
                Op.create(10, DISPATCH),
                Op.set(DISPATCH, table + "[15]", "{\"MetadataValue\": 100, \"OutputIndex\": 3}"));
        Tlv key = new Tlv.KeyInfo(1, Bytes.ofInt(100));
        Leaf found = ce.query(Op.of(DISPATCH, GET, table, key, Tlv.PathData.of(List.of(2))))
                .getFirst();
        assertEquals(Op.path(DISPATCH, table + "[15].OutputIndex").ids(), found.path());
        assertEquals(Bytes.ofInt(3), found.data().orElseThrow().bytes());
        assertEquals(
                EXISTS, ce.config(Op.set(DISPATCH, table + "[16]", "{\"MetadataValue\": 100, \"OutputIndex\": 4}")));
        ce.must(Op.of(DISPATCH, DEL, table, key));
        assertEquals(NOT_FOUND, ce.failure(Op.of(DISPATCH, GET, table, key)));
    }

    @Test
    void aLargeTableLoadsInPiecesAndComesBackInManyMessages() throws IOException {
        TestCe ce = start();
        ce.must(Op.create(10, LPM));
        ArrayValue routes = Routes.table(50_000);
        Routes.load(ce, routes);
        List<Message> parts = ce.exchange(ce.message(
                MessageType.QUERY, Flags.of(MessageType.QUERY), List.of(Op.of(LPM, GET, "IPv4PrefixTable"))));
        assertTrue(parts.size() > 3);
        assertEquals(List.of(SUCCESS), TestCe.codes(Leaf.of(parts.getLast())));
        assertEquals(routes, ce.value(LPM, "IPv4PrefixTable"));

        ce.must(Op.of(LPM, DEL, "IPv4PrefixTable", new Tlv.TableRange(12, 49_998)));
        List<Leaf> range = ce.query(Op.of(LPM, GET, "IPv4PrefixTable", new Tlv.TableRange(10, -1)));
        assertInstanceOf(Tlv.SparseData.class, range.getFirst().data().orElseThrow());
        assertArrayEquals(
                new int[] {10, 11, 49_999},
                TestCe.assemble(Routes.TYPE, 1, range).asArray().indexes());
        assertEquals(List.of(3L, 13L, 49_999L, 12L), properties(ce, LPM, "IPv4PrefixTable"));
    }

    @Test
    void sparseDataChangesOnlyItsFieldsAndDelRestoresTheDefault() throws IOException {
        TestCe ce = start();
        ce.must(Op.set(
                RUNTIME,
                "Nodes[0]",
                "{\"LFBClassID\": 3, \"LFBInstanceID\": 1, \"Name\": \"in\", \"X\": 5, \"Y\": -6}"));
        StructType node = Core.rowType(Core.NODES);
        ce.must(
                Op.of(
                        RUNTIME,
                        SET,
                        "Nodes[0]",
                        ValueCodec.sparse(node, StructValue.empty(node).with("Name", Value.of("é")))),
                Op.del(RUNTIME, "Nodes[0].X"));
        assertEquals(
                StructValue.of(node, Value.of(3), Value.of(1), Value.of("é"), null, Value.of(-6)),
                ce.value(RUNTIME, "Nodes[0]"));
        assertEquals(List.of(3L, 2L, 64_000L), properties(ce, RUNTIME, "Nodes[0].Name"));
        assertEquals(List.of(0L), properties(ce, RUNTIME, "Nodes[0].X"));
        ce.must(Op.set(FEPO, "FEHI", "7"), Op.del(FEPO, "FEHI"));
        assertEquals("500", ce.get(FEPO, "FEHI"));
    }

    @Test
    void whatAGetOfAWholeLfbGivesCanBeSet() throws IOException {
        TestCe ce = start();
        ce.must(Op.set(FEPO, "FEHI", "7"));
        Tlv.Data whole = ce.query(Op.of(FEPO, GET, "")).getFirst().data().orElseThrow();
        ce.must(Op.set(FEPO, "FEHI", "8"), Op.of(FEPO, SET, "", whole));
        assertEquals("7", ce.get(FEPO, "FEHI"));
    }

    @Test
    void anAliasFollowsItsTarget() throws IOException {
        TestCe ce = start();
        ce.must(
                Op.create(10, "EtherPHYCop.1"),
                Op.create(11, "EtherMACOut.1"),
                Op.set("EtherPHYCop.1", "AdminStatus", "Up"));
        ce.must(aliasTo(3, "AdminStatus"));
        assertEquals("Up", ce.get("EtherMACOut.1", "AdminStatus"));
        ce.must(Op.set("EtherMACOut.1", "AdminStatus", "Down"));
        assertEquals("Down", ce.get("EtherPHYCop.1", "AdminStatus"));
        assertEquals(INVALID_PARAMETERS, ce.config(aliasTo(3, "PHYPortID")));
        assertEquals(READ_ONLY, ce.config(Op.of("EtherPHYCop.1", SET_PROP, "AdminStatus", ONE)));
    }

    @Test
    void anLfbCountsWhatItExchangesWithCes() throws IOException {
        TestCe ce = start();
        ce.must(Op.set(OBJECT, "FEName", "edge"));
        assertEquals(READ_ONLY, ce.config(Op.set(OBJECT, "FEModel", "x")));
        StructValue counts = TestCe.assemble(PropertyTypes.LFB, 1, ce.query(Op.of(OBJECT, GET_PROP, List.of(0))))
                .asStruct();
        assertEquals(
                List.of(2, 2, 1),
                Stream.of("PacketsSentToCE", "PacketsReceivedFromCE", "ReceivedErrorPacketsFromCE")
                        .map(name -> counts.get(name).asInt())
                        .toList());
    }

    @Test
    void extendedResultsCarryTheCauseOnceTheCeAsksForThem() throws IOException {
        TestCe ce = start();
        List<Op> bad = List.of(Op.set(OBJECT, "FEVendor", "x"));
        assertInstanceOf(
                Tlv.Result.class,
                ce.ask(ce.message(MessageType.CONFIG, TestCe.CONFIG, bad))
                        .getFirst()
                        .outcome()
                        .orElseThrow());
        ce.must(Op.set(FEPO, "EResultAdmin", "2"));
        assertEquals(
                "E_READ_ONLY: FEVendor is read-only",
                ce.ask(ce.message(MessageType.CONFIG, TestCe.CONFIG, bad))
                        .getFirst()
                        .outcome()
                        .orElseThrow()
                        .describe());
    }

    @Test
    void onlyItsOwnGroupsAndBroadcastsReachTheFe() throws IOException {
        TestCe ce = start();
        ce.must(Op.set(FEPO, "MulticastFEIDs", "[3221225477]"));
        for (int destination : new int[] {0xC000_0005, Ids.ALL_FES, Ids.ALL_ELEMENTS, 0xC000_0006}) {
            Header header = new Header(MessageType.CONFIG, ce.id, destination, destination, TestCe.CONFIG);
            ce.send(Message.of(
                    header, Op.set(OBJECT, "FEName", Ids.format(destination)).toTlv()));
        }
        assertEquals("0xffffffff", ce.get(OBJECT, "FEName"));
        assertEquals(
                List.of(2, 2, 2),
                ce.queue(MessageType.CONFIG_RESPONSE).stream()
                        .map(answer -> answer.header().source())
                        .toList());
    }

    private static Op aliasTo(int classId, String component) {
        int id = Op.path("EtherPHYCop.1", component).ids().last();
        Value target = StructValue.of(
                PropertyTypes.ALIAS,
                null,
                Value.of(classId),
                Value.of(1),
                Value.of(Bytes.ofInt(id).toArray()));
        return Op.of("EtherMACOut.1", SET_PROP, "AdminStatus", ValueCodec.encode(PropertyTypes.ALIAS, target));
    }

    private static List<Long> properties(TestCe ce, String lfb, String path) {
        ComponentPath resolved = Op.path(lfb, path);
        StructValue all = TestCe.assemble(
                        PropertyTypes.of(resolved.type()), resolved.ids().size(), ce.query(Op.of(lfb, GET_PROP, path)))
                .asStruct();
        return all.type().fields().stream()
                .map(field -> all.get(field.id()).asLong())
                .toList();
    }
}
