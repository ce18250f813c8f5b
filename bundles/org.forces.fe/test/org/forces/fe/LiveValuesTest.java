package org.forces.fe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.forces.fe.state.FeLog;
import org.forces.model.schema.LfbClass;
import org.forces.model.value.Value;
import org.forces.protocol.Bytes;
import org.forces.protocol.MessageType;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Leaf;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the FE makes of the values that an LFB reports. */
class LiveValuesTest extends FeTestBase {
    private static final String TAG = "Ext-VlanTag.1";

    /** The VlanID chooses what the other components read. */
    private static final String READERS = """
            tagged = new Counter();
            setup.live("Tagged", () -> vlan == 2 ? Value.of("text") : Value.of(vlan));
            setup.live("Small", () -> Value.of(vlan == 3 ? 256 : 6 / (vlan - 4) & 7));
            setup.live("Pair.A", () -> vlan == 5 ? Value.of(true) : Value.of(0));
            setup.live("Other", () -> setup.defaultValue(vlan == 6 ? "Pair" : "Other"));
            setup.live("VlanID", () -> Value.of(vlan == 7 ? 0 : vlan));
            """;

    private static final String DEFINITIONS = """
              <component componentID="3" access="read-only"><name>Small</name><synopsis/><typeRef>uchar</typeRef></component>
              <component componentID="4" access="read-only"><name>Pair</name><synopsis/><struct>
                <component componentID="1"><name>A</name><synopsis/><typeRef>uint32</typeRef></component>
                <component componentID="2"><name>B</name><synopsis/><typeRef>uint32</typeRef></component>
              </struct></component>
              <component componentID="5" access="read-only"><name>Other</name><synopsis/><struct>
                <component componentID="2"><name>B</name><synopsis/><typeRef>uint32</typeRef></component>
              </struct></component>
            </components>
            <events baseID="60">
              <event eventID="1"><name>Moved</name><synopsis/>
                <eventTarget><eventField>Tagged</eventField></eventTarget><eventChanged/>
                <eventReports><eventReport><eventField>Small</eventField></eventReport></eventReports>
              </event>
            </events>
            """;

    private final Logger logger = Logger.getLogger(new FeLog(TestCe.FE).name());
    private final List<String> logged = new CopyOnWriteArrayList<>();

    @AfterEach
    void restoreTheLog() {
        logger.setFilter(null);
    }

    @Test
    void aGetNamesTheComponentThatDoesNotFitAndAnswersTheOthers() throws IOException {
        TestCe ce = startWithPlugin();
        expectFault(ce, 2, 2, "Tagged has a live value that does not fit its type: the value is not a uint64");
        expectFault(ce, 3, 3, "Small has a live value that does not fit its type: 256 is out of range");
        expectFault(ce, 4, 3, "Small failed when read: java.lang.ArithmeticException");
        expectFault(ce, 5, 4, "Pair has a live value that does not fit its type: A");
        expectFault(ce, 6, 5, "Other has a live value that does not fit its type: a struct has the fields");
        expectFault(ce, 7, 1, "VlanID has a live value that does not fit its type: 0 is out of range");
        choose(ce, 8);
        assertEquals("8", ce.get(TAG, "VlanID"));
    }

    @Test
    void anEventOutlastsATargetThatDoesNotFitAndLeavesOutSuchAReport() throws IOException {
        TestCe ce = startWithPlugin();
        ce.must(Op.of(
                TAG, OperationType.SET_PROP, List.of(60, 1), new Tlv.FullData(Bytes.wrap(new byte[] {0, 0, 0, 1}))));
        choose(ce, 2);
        choose(ce, 3);
        assertEquals(new Tlv.SparseData(Bytes.EMPTY), report(ce));
        choose(ce, 2);
        choose(ce, 10);
        assertEquals(new Tlv.FullData(Bytes.wrap(new byte[] {1})), report(ce));
        assertEquals(2, logged.size(), logged.toString());
        assertTrue(logged.get(0).contains(TAG + " Tagged has"), logged.toString());
        assertTrue(logged.get(1).contains(TAG + " Small has"), logged.toString());
    }

    @Test
    void theBuiltInLfbsReportValuesThatFit() throws IOException {
        for (String example : List.of("arp", "flood", "inspect", "nested", "router", "split")) {
            useCaptureOf(example);
            TestCe ce = start();
            ce.must(Op.example(example));
            ce.play();
            readEveryLfb(ce);
            stopFe();
        }
    }

    @Test
    void soDoesANewInstanceOfEveryClass() throws IOException {
        TestCe ce = start();
        int row = 100;
        for (Value supported : ce.value(OBJECT, "SupportedLFBs").asArray().values()) {
            // The core classes are refused, and have their instance already.
            ce.config(Op.create(row++, supported.asStruct().get("LFBName").asString() + ".1"));
        }
        assertTrue(ce.value(OBJECT, "LFBSelectors").asArray().size() > 20);
        readEveryLfb(ce);
    }

    private static void readEveryLfb(TestCe ce) {
        for (Value row : ce.value(OBJECT, "LFBSelectors").asArray().values()) {
            LfbClass type = Op.CATALOG
                    .lfbClass(row.asStruct().get("LFBClassID").asInt())
                    .orElseThrow();
            String lfb = type.name() + "." + row.asStruct().get("LFBInstanceID").asInt();
            for (Leaf leaf : ce.query(Op.of(lfb, OperationType.GET, ""))) {
                assertEquals(Optional.empty(), leaf.failure(), lfb);
            }
        }
    }

    private TestCe startWithPlugin() throws IOException {
        plugins = Optional.of(ExamplePlugin.build(
                folder.resolve("plugins"),
                source -> source.replace("tagged = setup.counter(\"Tagged\");", READERS)
                        .replace(
                                "import org.forces.lfbs.Counter;",
                                "import org.forces.lfbs.Counter; import org.forces.model.value.Value;")
                        .replace("</components>", DEFINITIONS)));
        TestCe ce = start();
        ce.must(Op.set(FEPO, "EResultAdmin", "2"), Op.set(SM, "LFBLoad[3]", "{\"LFBClassID\": 70001}"));
        ce.must(Op.create(10, TAG));
        logger.setFilter(line -> !logged.add(line.getMessage()));
        return ce;
    }

    private static void expectFault(TestCe ce, int choice, int component, String cause) {
        choose(ce, choice);
        List<Leaf> answers =
                ce.query(Op.of(TAG, OperationType.GET, List.of(component)), Op.of(OBJECT, OperationType.GET, "FEID"));
        Tlv.Outcome outcome = answers.getFirst().failure().orElseThrow();
        assertEquals(ResultCode.INTERNAL_ERROR, outcome.code());
        assertTrue(outcome.cause().startsWith(TAG + " " + cause), outcome.cause());
        assertTrue(answers.getLast().data().isPresent());
    }

    private static void choose(TestCe ce, int choice) {
        ce.must(Op.set(TAG, "VlanID", Integer.toString(choice)));
    }

    private static Tlv.Data report(TestCe ce) {
        return Leaf.of(ce.next(MessageType.EVENT_NOTIFICATION))
                .getFirst()
                .data()
                .orElseThrow();
    }
}
