package org.forces.fe;

import static org.forces.protocol.OperationType.GET;
import static org.forces.protocol.OperationType.SET;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.forces.fe.operation.Components;
import org.forces.fe.operation.LfbStatistics;
import org.forces.fe.operation.Requests;
import org.forces.fe.state.ClassSet;
import org.forces.fe.state.Controls;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.FeState;
import org.forces.fe.store.Forwarding;
import org.forces.fe.store.Store;
import org.forces.fe.subsidiary.PluginFolder;
import org.forces.protocol.Bytes;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Leaf;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;

/** The results that only a limit gives. */
class LimitsTest extends FeTestBase {
    private static final String TAG = "Ext-VlanTag.1";
    private static final String STUCK = "forces.test.stuck";
    private static final Op LOAD = Op.set(SM, "LFBLoad[0]", "{\"LFBClassID\": 70001}");

    @Test
    void aFullTableTakesNoFurtherRow() throws IOException {
        plugins =
                Optional.of(ExamplePlugin.build(folder.resolve("plugins"), text -> text.replace("</components>", """
        <component componentID="3"><name>Few</name><synopsis>One row</synopsis>
        <array type="variable-size" maxLength="1"><typeRef>uint32</typeRef></array></component></components>
        """)));
        TestCe ce = start();
        Tlv one = new Tlv.FullData(Bytes.ofInt(1));
        ce.must(LOAD, Op.create(10, TAG), Op.of(TAG, SET, List.of(3, 0), one), Op.of(TAG, SET, List.of(3, 0), one));
        assertEquals(ResultCode.INVALID_ARRAY_CREATION, ce.config(Op.of(TAG, SET, List.of(3, 1), one)));
    }

    /** This waits out the 30 seconds that the engine gives an LFB. */
    @Test
    void aCommitTimesOutOnAnLfbThatDoesNotReturnAndChangesNothing() throws IOException {
        String stall =
                "System.setProperty(\"%s\", \"true\"); while (Boolean.getBoolean(\"%1$s\")) { java.util.concurrent.locks.LockSupport.parkNanos(1000000); }"
                        .formatted(STUCK);
        plugins = Optional.of(
                ExamplePlugin.build(folder.resolve("plugins"), text -> text.replace("tagged.increment();", stall)));
        useCaptureOf("flood");
        TestCe ce = start();
        ce.must(LOAD, Op.set(FEPO, "CEHBPolicy", "1"));
        ce.must(Op.design(Checkout.path("examples/plugin/tag.datapath")));
        try {
            ce.must(Op.set(RUNTIME, "TraceFrame", "{\"Port\": 1, \"Bytes\": \"0x" + "02".repeat(60) + "\"}"));
            Await.until("the LFB stalls", () -> Boolean.getBoolean(STUCK));
            assertEquals(ResultCode.TIMED_OUT, ce.config(Op.set(TAG, "VlanID", "7")));
        } finally {
            System.clearProperty(STUCK);
        }
        assertEquals("42", ce.get(TAG, "VlanID"));
        ce.must(Op.set(TAG, "VlanID", "7"));
    }

    @Test
    void aQueryIsReadOnlyUntilItsAnswerIsTooLong() {
        try (Forwarding forwarding = new Forwarding(host.workers(), (_, _, _) -> false)) {
            FeLog log = new FeLog(TestCe.FE);
            Controls controls = new Controls();
            Store store = new Store(
                    FeState.initial(new ClassSet(profile, new PluginFolder(plugins))), forwarding, controls, log);
            Requests requests = new Requests(
                    store, new Components(controls, forwarding.datapath(), log), new LfbStatistics(), false, log);
            Tlv get = Op.of(FEPO, GET, "CEHDI").toTlv();
            Message query = Message.of(Header.of(MessageType.QUERY, Ids.FIRST_CE, TestCe.FE, 1), get, get);
            List<Leaf> answers = Leaf.of(requests.answer(query, new Requests.Return(TestCe.FE, Message.MAX_SIZE, 4))
                    .getFirst());
            assertEquals(
                    Bytes.ofInt(30_000), answers.getFirst().data().orElseThrow().bytes());
            assertEquals(
                    ResultCode.CONGEST_NT,
                    answers.getLast().outcome().orElseThrow().code());
        }
    }
}
