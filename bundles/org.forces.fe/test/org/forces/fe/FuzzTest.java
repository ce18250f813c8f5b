package org.forces.fe;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.forces.protocol.Bytes;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.Ilv;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.OperationType;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.ValueCodec;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A short seeded run of {@link FuzzTarget}. Set FORCES_FUZZ_RUNS for a longer one. */
class FuzzTest {
    private static final String DISPATCH = "BasicMetadataDispatch.1";

    @Test
    void noMessageCrashesHangsOrHalfChangesTheFe(@TempDir Path corpus) throws IOException, InterruptedException {
        List<byte[]> seeds = seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed" + i), seeds.get(i));
        }
        String runs = System.getenv().getOrDefault("FORCES_FUZZ_RUNS", "3000");
        ProcessBuilder jazzer = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dforces.checkout=" + Checkout.path(""),
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + FuzzTarget.class.getName(),
                "--instrumentation_includes=org.forces.fe.**",
                "--custom_hook_includes=org.forces.fe.**",
                "--trace=cov",
                "--reproducer_path=" + corpus,
                "-artifact_prefix=" + corpus + "/",
                "-seed=1",
                "-timeout=60",
                "-runs=" + runs,
                corpus.toString());
        try (Child child = Child.start(jazzer)) {
            // Jazzer itself gives up on an input that hangs, so a long run needs no deadline here.
            child.process().waitFor();
            assertTrue(child.finish().expectExit(0).err().contains("Done " + runs + " runs"));
        }
    }

    private static List<byte[]> seeds() throws IOException {
        Tlv key = new Tlv.KeyInfo(1, Bytes.ofInt(100));
        Op routes = Op.of(
                Routes.LPM, OperationType.SET, "IPv4PrefixTable", ValueCodec.sparse(Routes.TYPE, Routes.table(3)));
        Op dispatch = Op.set(DISPATCH, "MetadataDispatchTable", "[{\"MetadataValue\": 100, \"OutputIndex\": 3}]");
        List<byte[]> seeds = new ArrayList<>();
        for (List<Op> ops : List.of(
                List.of(routes, Op.of(Routes.LPM, OperationType.DEL, "IPv4PrefixTable", new Tlv.TableRange(1, 2))),
                List.of(dispatch, Op.of(DISPATCH, OperationType.DEL, "MetadataDispatchTable", key)),
                List.of(Op.create(40, "Ext-Drop.1"), Op.link(20, "RedirectIn.1", "PktsOut[1]", "Ext-Drop.1", "PktsIn")),
                List.of(
                        Op.del("FEObject.1", "LFBTopology[3]"),
                        Op.set("Ext-Splitter.1", "ChunkSize", "64"),
                        Op.del("Ext-Merger.1", "InvalidIDCounters")),
                List.of(
                        Op.set("FEObject.1", "FEState", "AdminDisable"),
                        Op.del("FEObject.1", "LFBSelectors[12]"),
                        Op.set("FEObject.1", "FEState", "OperEnable")),
                List.of(
                        Op.subscribe("SM.1", "CEAdded"),
                        Op.event("Ext-Merger.1", "ManyInvalids", 3, 7),
                        Op.set("SM.1", "CEs[1]", "{\"AddressFamily\": 2, \"CEIP\": \"0x7f000001\"}")),
                List.of(
                        Op.set("SM.1", "Debug[0]", "{\"lmodule\": \"lfbs\", \"deblvl\": 3}"),
                        Op.set("FEPO.1", "BackupCEs", "[1073741825]"),
                        Op.set("SM.1", "LFBLoad[0]", "{\"LFBClassID\": 9}")),
                List.of(
                        Op.set("Ext-Runtime.1", "TraceFrame", "{\"Port\": 1, \"Bytes\": \"0x00112233\"}"),
                        Op.set("Ext-Runtime.1", "Play", "true")),
                List.of(Op.of(
                        "EtherMACOut.1",
                        OperationType.SET_PROP,
                        "AdminStatus",
                        new Tlv.FullData(Bytes.ofHex("03 00000003 00000001 01120008 00000002")))))) {
            seeds.add(FuzzTarget.encode(MessageType.CONFIG, TestCe.CONFIG, ops));
            seeds.add(
                    FuzzTarget.encode(MessageType.CONFIG, TestCe.CONFIG.withMode(Flags.Mode.CONTINUE_ON_FAILURE), ops));
            ByteArrayOutputStream transaction = new ByteArrayOutputStream();
            transaction.writeBytes(
                    FuzzTarget.encode(MessageType.CONFIG, TestCe.CONFIG.inTransaction(Flags.Phase.START), ops));
            transaction.writeBytes(FuzzTarget.encode(
                    MessageType.CONFIG, TestCe.CONFIG.inTransaction(Flags.Phase.END), List.of(Op.commit())));
            transaction.writeBytes(FuzzTarget.encode(
                    MessageType.CONFIG, TestCe.CONFIG.inTransaction(Flags.Phase.ABORT), List.of(Op.commit())));
            seeds.add(transaction.toByteArray());
        }
        for (Op query : List.of(
                Op.of("Ext-Runtime.1", OperationType.GET, ""),
                Op.of("FEObject.1", OperationType.GET, "LFBTopology", Tlv.TableRange.ALL),
                Op.of(DISPATCH, OperationType.GET, "MetadataDispatchTable", key, Tlv.PathData.of(List.of(2))),
                Op.of("FEObject.1", OperationType.GET_PROP, List.of(1, 0, 2, 2)),
                Op.of("Ext-Merger.1", OperationType.GET_PROP, List.of(30, 1, 3)))) {
            seeds.add(FuzzTarget.encode(MessageType.QUERY, Flags.of(MessageType.QUERY), List.of(query)));
        }
        seeds.add(MessageCodec.encode(Message.of(
                Header.of(MessageType.PACKET_REDIRECT, Ids.FIRST_CE, TestCe.FE, 0),
                Tlv.Redirect.of(List.of(new Ilv(14, Bytes.ofInt(1))), Bytes.ofHex("0102")))));
        return seeds;
    }
}
