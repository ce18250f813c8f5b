package org.forces.fe;

import static org.forces.protocol.Flags.Phase.ABORT;
import static org.forces.protocol.Flags.Phase.END;
import static org.forces.protocol.Flags.Phase.MIDDLE;
import static org.forces.protocol.Flags.Phase.START;
import static org.forces.protocol.ResultCode.BUSY;
import static org.forces.protocol.ResultCode.INVALID_FLAGS;
import static org.forces.protocol.ResultCode.INVALID_PARAMETERS;
import static org.forces.protocol.ResultCode.READ_ONLY;
import static org.forces.protocol.ResultCode.SUCCESS;
import static org.forces.protocol.ResultCode.UNSPECIFIED_ERROR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.forces.fe.state.Core;
import org.forces.model.value.Value;
import org.forces.protocol.Flags;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Leaf;
import org.junit.jupiter.api.Test;

class TransactionsTest extends FeTestBase {
    private static final Op NAME = Op.set(OBJECT, "FEName", "new");
    private static final Op BAD = Op.set(OBJECT, "FEVendor", "x");
    private static final Op INTERVAL = Op.set(FEPO, "FEHI", "9");

    /** Fits its type, so only the commit can refuse it. */
    private static final Op DANGLING = Op.link(0, "Ext-Counter.1", "PktsOut", "Ext-Drop.1", "PktsIn");

    @Test
    void aFailedAllOrNoneLeavesNoTrace() throws IOException {
        useCaptureOf("flood");
        TestCe ce = start();
        ce.must(Op.example("flood"));
        ce.play();
        List<String> lfbs = List.of(OBJECT, "Ext-Merger.1", "Ext-Splitter.1");
        List<Value> before = lfbs.stream().map(lfb -> ce.value(lfb, "")).toList();
        for (Op last : List.of(BAD, Op.del(OBJECT, "LFBTopology[4]"))) {
            assertNotEquals(
                    SUCCESS,
                    ce.config(
                            NAME,
                            Op.create(40, "Ext-Drop.1"),
                            Op.del("Ext-Merger.1", "InvalidTotalCounter"),
                            Op.set("Ext-Splitter.1", "ChunkSize", "99"),
                            Op.set(RUNTIME, "Play", "true"),
                            last));
            assertEquals(before, lfbs.stream().map(lfb -> ce.value(lfb, "")).toList());
            assertEquals("Finished", ce.get(RUNTIME, "PlaybackState"));
        }
    }

    @Test
    void piecesOfATableJoinOnlyStraightAfterEachOtherAndInOrder() throws IOException {
        TestCe ce = start();
        Op low = Op.set(FEPO, "MulticastFEIDs", "[3221225473]");
        Op high = Op.set(FEPO, "MulticastFEIDs", "{\"1\": 3221225474}");
        Map<List<Op>, Integer> rows = Map.of(List.of(low, high), 2, List.of(high, low), 1, List.of(low, NAME, high), 1);
        rows.forEach((ops, count) -> {
            ce.must(ops);
            assertEquals(count, ce.value(FEPO, "MulticastFEIDs").asArray().size());
        });
        ce.must(low);
        ce.must(high);
        assertEquals(1, ce.value(FEPO, "MulticastFEIDs").asArray().size());
    }

    @Test
    void theOtherModesKeepWhatSucceeded() throws IOException {
        TestCe ce = start();
        for (Op bad : List.of(BAD, DANGLING)) {
            ResultCode code = bad == BAD ? READ_ONLY : INVALID_PARAMETERS;
            ce.must(Op.del(OBJECT, "FEName"), Op.del(FEPO, "FEHI"));
            assertEquals(
                    List.of(SUCCESS, code, UNSPECIFIED_ERROR),
                    ce.config(TestCe.CONFIG.withMode(Flags.Mode.UNTIL_FAILURE), List.of(NAME, bad, INTERVAL)));
            assertEquals("new 500", names(ce));
            assertEquals(
                    List.of(SUCCESS, code, SUCCESS),
                    ce.config(TestCe.CONFIG.withMode(Flags.Mode.CONTINUE_ON_FAILURE), List.of(NAME, bad, INTERVAL)));
            assertEquals("new 9", names(ce));
        }
    }

    @Test
    void theAckFlagChoosesWhatIsAnswered() throws IOException {
        TestCe ce = start();
        List<String> answers = new ArrayList<>();
        for (Flags.Ack ack : Flags.Ack.values()) {
            for (Op second : List.of(INTERVAL, BAD)) {
                ce.send(ce.message(MessageType.CONFIG, TestCe.CONFIG.withAck(ack), List.of(NAME, second)));
                names(ce);
                Message answer = ce.queue(MessageType.CONFIG_RESPONSE).poll();
                if (answer != null) {
                    answers.add(ack + " " + TestCe.codes(Leaf.of(answer)));
                }
            }
        }
        assertEquals(
                List.of(
                        "ON_SUCCESS [E_SUCCESS, E_SUCCESS]",
                        "ON_FAILURE [E_READ_ONLY]",
                        "ALWAYS [E_SUCCESS, E_SUCCESS]",
                        "ALWAYS [E_SUCCESS, E_READ_ONLY]"),
                answers);
    }

    @Test
    void aCommitCanBeTakenBackUntilTrcomp() throws IOException {
        TestCe ce = start();
        ce.transaction(START, NAME);
        ce.transaction(MIDDLE, INTERVAL);
        assertEquals(" 500", names(ce));
        assertEquals(List.of(SUCCESS), ce.transaction(END, Op.commit(), Op.commit()));
        assertEquals("new 9", names(ce));
        assertEquals(List.of(SUCCESS), ce.transaction(ABORT, Op.commit()));
        assertEquals(" 500", names(ce));

        ce.transaction(START, NAME);
        ce.transaction(END, Op.commit());
        ce.send(ce.message(
                MessageType.CONFIG,
                TestCe.CONFIG.inTransaction(END),
                List.of(new Op(Core.FE_OBJECT, OperationType.TRCOMP, Tlv.Result.SUCCESS))));
        assertEquals(List.of(SUCCESS), ce.transaction(ABORT, Op.commit()));
        assertEquals("new 500", names(ce));
    }

    @Test
    void aTransactionThatFailedOrLostItsCeCannotBeCommitted() throws IOException {
        TestCe ce = start();
        ce.transaction(START, NAME);
        assertEquals(List.of(READ_ONLY), ce.transaction(MIDDLE, BAD));
        assertEquals(List.of(READ_ONLY), ce.transaction(END, Op.commit()));
        assertEquals(
                List.of(INVALID_FLAGS),
                ce.config(TestCe.CONFIG.inTransaction(START).withMode(Flags.Mode.UNTIL_FAILURE), List.of(NAME)));
        ce.transaction(START, NAME);
        ce.crash();
        assertEquals(List.of(INVALID_FLAGS), ce.transaction(END, Op.commit()));
        assertEquals(" 500", names(ce));
    }

    @Test
    void aStandAloneMessageBesideATransactionSurvivesItUnlessTheyCollide() throws IOException {
        TestCe ce = start();
        ce.transaction(START, NAME);
        ce.must(INTERVAL);
        ce.transaction(END, Op.commit());
        assertEquals("new 9", names(ce));
        ce.transaction(ABORT, Op.commit());
        assertEquals(" 9", names(ce));

        ce.transaction(START, NAME);
        ce.must(Op.set(OBJECT, "FEName", "other"));
        assertEquals(List.of(BUSY), ce.transaction(END, Op.commit()));
        assertEquals("other 9", names(ce));
    }

    private static String names(TestCe ce) {
        return ce.get(OBJECT, "FEName") + " " + ce.get(FEPO, "FEHI");
    }
}
