package org.forces.fe;

import static org.forces.protocol.ResultCode.BUSY;
import static org.forces.protocol.ResultCode.EXISTS;
import static org.forces.protocol.ResultCode.INVALID_PARAMETERS;
import static org.forces.protocol.ResultCode.LFB_UNKNOWN;
import static org.forces.protocol.ResultCode.NOT_FOUND;
import static org.forces.protocol.ResultCode.NOT_SUPPORTED;
import static org.forces.protocol.ResultCode.PERM;
import static org.forces.protocol.ResultCode.VALUE_OUT_OF_RANGE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.forces.fe.association.CeAddress;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeLog;
import org.forces.model.schema.StructType;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Flags;
import org.forces.protocol.Ids;
import org.forces.protocol.MessageType;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Leaf;
import org.forces.protocol.value.ValueCodec;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

class SubsidiaryTest extends FeTestBase {
    private static final Op LOAD = Op.set(SM, "LFBLoad[3]", "{\"LFBClassID\": 70001}");

    @Test
    void aCeAddsABackup() throws Exception {
        TestCe master = start();
        TestCe backup = newCe();
        master.must(
                Op.subscribe(SM, "CEAdded"),
                Op.set(FEPO, "HAMode", "HotStandby"),
                Op.set(FEPO, "CEFailoverPolicy", "1"));
        add(master, backup);
        assertTrue(master.event().startsWith("CEAdded 20.1.1 {"));
        assertEquals("Associated", backup.awaitFe().get(FEPO, "AllCEs[1].CEStatus"));
        master.close();
        Await.until("the backup takes over", () -> backup.value(FEPO, "CEID").asInt() == backup.id);
    }

    @Test
    void aCeMovesAnFeToAnother() throws IOException {
        TestCe old = start();
        TestCe next = newCe();
        assertEquals(INVALID_PARAMETERS, old.config(Op.set(FEPO, "CEID", Integer.toString(next.id))));
        old.must(Op.set(FEPO, "HAMode", "ColdStandby"));
        add(old, next);
        old.must(Op.set(FEPO, "CEID", Integer.toString(next.id)));
        assertEquals(
                List.of(Tlv.TeardownReason.NORMAL),
                old.next(MessageType.ASSOCIATION_TEARDOWN).body());
        next.awaitFe().must(Op.set(OBJECT, "FEName", "moved"));
        assertEquals(old.id, next.value(FEPO, "LastCEID").asInt());
    }

    /** Repeated, since the new master's first Config races the election. */
    @RepeatedTest(10)
    void anFeIsTakenFromAPool() throws Exception {
        TestCe pool = start();
        TestCe working = newCe();
        assertEquals(INVALID_PARAMETERS, pool.config(Op.del(SM, "CEs[0]")));
        add(pool, working);
        working.awaitFe().get(FEPO, "CEID");
        pool.must(Op.subscribe(SM, "CEDeleted"));
        pool.must(Op.del(SM, "CEs[0]"));
        assertTrue(working.event().contains("\"CEID\": " + pool.id));
        pool.next(MessageType.ASSOCIATION_TEARDOWN);
        working.must(Op.set(OBJECT, "FEName", "taken"));
        assertArrayEquals(new int[] {1}, working.value(FEPO, "AllCEs").asArray().indexes());
    }

    /** The FE is a cold standby's, so it would not dial a new row even if it took it. */
    @Test
    void anUnprotectedFeTakesNoCeBeyondLoopback() throws IOException {
        TestCe ce = start();
        ce.must(Op.set(FEPO, "HAMode", "ColdStandby"));
        assertEquals(PERM, ce.config(row(new byte[] {(byte) 192, 0, 2, 1}, ce.id + 1)));
        assertEquals(EXISTS, ce.config(row(new byte[] {127, 0, 0, 1}, ce.id)));
        assertEquals(VALUE_OUT_OF_RANGE, ce.config(row(new byte[] {127, 0, 0, 1}, 5)));
    }

    @Test
    void debugChangesAModulesLevelAtOnce() throws IOException {
        TestCe ce = start();
        Logger engine = Logger.getLogger("org.forces.engine.core.Engine");
        ce.must(
                Op.set(SM, "Debug[0]", "{\"lmodule\": \"engine\", \"deblvl\": \"DEB_DEBUG\"}"),
                Op.set(SM, "Debug[1]", "{\"lmodule\": \"fe\", \"deblvl\": \"DEB_OFF\"}"));
        assertTrue(engine.isLoggable(Level.FINE));
        assertFalse(Logger.getLogger(new FeLog(TestCe.FE).name()).isLoggable(Level.SEVERE));
        assertTrue(Logger.getLogger(new FeLog(TestCe.FE + 1).name()).isLoggable(Level.SEVERE));
        assertEquals(INVALID_PARAMETERS, ce.config(Op.set(SM, "Debug[2]", "{\"lmodule\": \"kernel\"}")));
        assertEquals(
                NOT_SUPPORTED, ce.config(Op.set(SM, "Debug[2]", "{\"lmodule\": \"tml\", \"filename\": \"tml.log\"}")));
        ce.must(Op.set(SM, "Debug[2]", "{\"lmodule\": \"tml\", \"filename\": \"\"}"));
        ce.must(Op.del(SM, "Debug"));
        assertFalse(engine.isLoggable(Level.FINE));
    }

    @Test
    void aVirtualFeCannotSilenceAModuleThatItShares() throws IOException {
        TestCe first = start();
        feId = TestCe.FE + 1;
        TestCe second = start();
        second.fe = feId;
        Logger engine = Logger.getLogger("org.forces.engine.core.Engine");
        second.must(Op.set(SM, "Debug[0]", "{\"lmodule\": \"engine\", \"deblvl\": \"DEB_OFF\"}"));
        assertTrue(engine.isLoggable(Level.WARNING));
        first.must(Op.set(SM, "Debug[0]", "{\"lmodule\": \"engine\", \"deblvl\": \"DEB_DEBUG\"}"));
        second.must(Op.del(SM, "Debug"));
        assertTrue(engine.isLoggable(Level.FINE));
        first.must(Op.del(SM, "Debug"));
        assertFalse(engine.isLoggable(Level.FINE));
    }

    @Test
    void aMovedFeStaysMovedAfterARestartUntilItsOptionsChange() throws IOException {
        state = Optional.of(folder);
        TestCe pool = start();
        TestCe working = newCe();
        add(pool, working);
        pool.must(Op.del(SM, "AttributeValues"), Op.del(SM, "CEs[0]"));
        for (int restart = 0; restart < 2; restart++) {
            working.awaitFe();
            stopFe();
            Await.until("the FE leaves", () -> !working.isAssociated());
            startFe(pool);
            assertArrayEquals(
                    new int[] {1},
                    working.awaitFe().value(FEPO, "AllCEs").asArray().indexes());
        }
        stopFe();
        assertArrayEquals(new int[] {0}, start().value(FEPO, "AllCEs").asArray().indexes());
    }

    @Test
    void anAbortBringsBackADeletedCeWithItsOwnPort() throws IOException {
        hot = true;
        TestCe master = newCe();
        TestCe backup = newCe();
        startFe(master, backup);
        backup.awaitFe();
        master.awaitFe().transaction(Flags.Phase.START, Op.del(SM, "CEs[1]"));
        master.transaction(Flags.Phase.END, Op.commit());
        backup.next(MessageType.ASSOCIATION_TEARDOWN);
        master.transaction(Flags.Phase.ABORT, Op.commit());
        Await.until("the backup is back", () -> backup.associations.get() == 2);
    }

    @Test
    void aRowMayHoldAnIpv6Address() throws Exception {
        DirectLine line = new DirectLine();
        List<String> dialled = new CopyOnWriteArrayList<>();
        host.start(options(List.of(CeAddress.parse("127.0.0.1:7000"))), (id, ce, handler) -> {
            dialled.add(ce.toString());
            return line.connect(id, ce, handler);
        });
        line.associate(Ids.FIRST_CE);
        List<ResultCode> results = new ArrayList<>();
        for (String address : List.of("127.0.0.1", "2001:db8::1", "::1")) {
            Op row = row(10, InetAddress.ofLiteral(address).getAddress(), Ids.FIRST_CE + 1);
            results.addAll(TestCe.codes(
                    Leaf.of(line.deliver(FuzzTarget.encode(MessageType.CONFIG, TestCe.CONFIG, List.of(row)))
                            .getFirst())));
        }
        assertEquals(List.of(INVALID_PARAMETERS, PERM, ResultCode.SUCCESS), results);
        assertEquals(List.of("127.0.0.1:7000", "[0:0:0:0:0:0:0:1]:7000"), dialled);
    }

    @Test
    void aPluginLoadsRunsSurvivesARestartAndUnloadsOnlyWhenUnused() throws Exception {
        plugins = Optional.of(buildPlugin("plugins"));
        state = Optional.of(folder.resolve("state"));
        useCaptureOf("flood");
        TestCe first = start();
        assertEquals(LFB_UNKNOWN, first.config(Op.create(10, "Ext-VlanTag.1")));
        first.must(Op.subscribe(SM, "LFBLoaded"));
        first.must(LOAD);
        assertEquals("LFBLoaded 20.3.3 {\"LFBClassID\": 70001}", first.event());
        assertEquals(List.of(true, true), advertised(first));
        first.must(Op.design(Checkout.path("examples/plugin/tag.datapath")));
        stopFe();

        TestCe ce = start();
        ce.play();
        byte[] in = frames(media.inputs().get(1)).getFirst();
        HexFormat hex = HexFormat.of();
        assertEquals(
                hex.formatHex(in, 0, 12) + "8100002a" + hex.formatHex(in, 12, in.length),
                hex.formatHex(frames(folder.resolve("out.pcap")).getFirst()));
        assertEquals(BUSY, ce.config(Op.del(SM, "LFBLoad[3]")));
        ce.must(Op.subscribe(SM, "LFBUnloaded"));
        ce.must(Op.del(OBJECT, "LFBTopology"), Op.del(OBJECT, "LFBSelectors[11]"), Op.del(SM, "LFBLoad[3]"));
        assertEquals("LFBUnloaded 20.4.3 {\"LFBClassID\": 70001}", ce.event());
        assertEquals(List.of(false, false), advertised(ce));
    }

    @Test
    void aRowWithNoVersionMeansOnePointZeroAndOneWithNoClassIsRefused() throws IOException {
        plugins = Optional.of(buildPlugin("plugins"));
        TestCe ce = start();
        StructType row = Core.rowType(Core.LFB_LOAD);
        Op nameOnly = Op.of(
                SM,
                OperationType.SET,
                "LFBLoad[3]",
                ValueCodec.sparse(row, StructValue.empty(row).with("LFBName", Value.of("Ext-VlanTag"))));
        assertEquals(NOT_FOUND, ce.config(nameOnly));
        assertEquals(
                NOT_FOUND, ce.config(Op.set(SM, "LFBLoad[3]", "{\"LFBClassID\": 70001, \"LFBVersion\": \"2.0\"}")));
        try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("plugins/vlan-tag.jar"))) {
            Path library = jar.getPath("VlanTag.xml");
            Files.writeString(library, Files.readString(library).replace("<version>1.0", "<version>2.0"));
        }
        assertEquals(NOT_FOUND, ce.config(LOAD));
        ce.must(Op.set(SM, "LFBLoad[3]", "{\"LFBClassID\": 70001, \"LFBVersion\": \"2.0\"}"));
    }

    @Test
    void aPluginWhoseSetterThrowsLeavesTheOldDesignRunning() throws IOException {
        plugins = Optional.of(ExamplePlugin.build(
                folder.resolve("plugins"),
                source -> source.replace("vlan = value.asInt()", "vlan = 1 / (value.asInt() - 42)")));
        useCaptureOf("flood");
        TestCe ce = start();
        ce.must(Op.example("flood"));
        assertEquals(
                ResultCode.INTERNAL_ERROR,
                ce.config(
                        LOAD,
                        Op.create(40, "Ext-VlanTag.1"),
                        Op.set("Ext-VlanTag.1", "VlanID", "42"),
                        Op.link(8, "Ext-Merger.1", "MergerOut", "Ext-VlanTag.1", "PktsIn")));
        assertEquals(List.of(false, false), advertised(ce));
        assertEquals("Finished", ce.play());
        assertFalse(frames(folder.resolve("out.pcap")).isEmpty());
    }

    @Test
    void nothingIsLoadedFromOutsideThePluginFolder() throws IOException {
        Path outside = buildPlugin("outside").resolve("vlan-tag.jar");
        TestCe without = start();
        assertEquals("false", without.get(SM, "DynamicLFBLoading"));
        assertEquals(NOT_SUPPORTED, without.config(LOAD));
        stopFe();
        plugins = Optional.of(Files.createDirectory(folder.resolve("plugins")));
        Files.createSymbolicLink(folder.resolve("plugins/link.jar"), outside);
        Files.writeString(folder.resolve("plugins/broken.jar"), "not a jar");
        TestCe ce = start();
        assertEquals(NOT_FOUND, ce.config(LOAD));
        assertTrue(ce.get(RUNTIME, "Refusals[0].Message").contains("broken.jar"));
        for (String parameters : List.of("jar=../outside/vlan-tag.jar", "jar=" + outside, outside.toString())) {
            assertEquals(
                    PERM,
                    ce.config(Op.set(
                            SM, "LFBLoad[3]", "{\"LFBClassID\": 70001, \"Parameters\": \"" + parameters + "\"}")));
        }
    }

    private static List<Boolean> advertised(TestCe ce) {
        return List.of(
                ce.get(OBJECT, "SupportedLFBs").contains("Ext-VlanTag"),
                ce.get("Ext-CoreParallelization.1", "ParallelLFBs").contains("Ext-VlanTag"));
    }

    private static void add(TestCe master, TestCe other) {
        master.must(
                Op.set(SM, "AttributeValues[0]", "{\"AttrName\": \"UDPPort\", \"AttrVal\": \"" + other.port() + "\"}"),
                row(new byte[] {127, 0, 0, 1}, other.id));
    }

    private static Op row(byte[] address, int id) {
        return row(2, address, id);
    }

    private static Op row(int family, byte[] address, int id) {
        StructType type = Core.rowType(Core.CES);
        return Op.of(
                SM,
                OperationType.SET,
                "CEs[1]",
                ValueCodec.encode(type, StructValue.of(type, Value.of(family), Value.of(address), Value.unsigned(id))));
    }

    private Path buildPlugin(String name) throws IOException {
        return ExamplePlugin.build(folder.resolve(name), UnaryOperator.identity());
    }
}
