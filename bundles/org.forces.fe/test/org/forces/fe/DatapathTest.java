package org.forces.fe;

import static org.forces.protocol.ResultCode.EXISTS;
import static org.forces.protocol.ResultCode.INVALID_PARAMETERS;
import static org.forces.protocol.ResultCode.LFB_UNKNOWN;
import static org.forces.protocol.ResultCode.READ_ONLY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.fe.runtime.Media;
import org.forces.fe.runtime.PortSpec;
import org.forces.model.files.Profiles;
import org.forces.model.schema.StructType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Bytes;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ilv;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;
import org.forces.protocol.OperationType;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.ValueCodec;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;

class DatapathTest extends FeTestBase {
    private static final String MERGER = "Ext-Merger.1";

    @Test
    void aDesignForwardsItsCaptureAndAccountsForEveryPacket() throws IOException {
        useCaptureOf("flood");
        TestCe ce = start();
        ce.must(Op.example("flood"));
        assertEquals("Finished", ce.play());
        int in = frames(media.inputs().get(1)).size();
        int out = frames(folder.resolve("out.pcap")).size();
        assertTrue(out > 0 && out < in);
        assertEquals(
                List.of(in, in, out, in - out),
                Stream.of(
                                "PortCounters[1].Received",
                                "LinkCounters[0].Packets",
                                "PortCounters[2].Sent",
                                "Drops[0].Packets")
                        .map(path -> ce.value(RUNTIME, path).asInt())
                        .toList());
        assertEquals("invalid task", ce.get(RUNTIME, "Drops[0].Cause"));
    }

    @Test
    void readingACounterKeepsItAndOnlyZeroOrDelResetsIt() throws IOException {
        useCaptureOf("flood");
        TestCe ce = start();
        ce.must(Op.example("flood"));
        ce.play();
        String count = ce.get(MERGER, "InvalidMergesCounter");
        assertNotEquals("0", count);
        ce.must(Op.create(40, "Ext-Drop.1"));
        assertEquals(READ_ONLY, ce.config(Op.set(MERGER, "InvalidMergesCounter", "5")));
        assertEquals(count, ce.get(MERGER, "InvalidMergesCounter"));
        ce.must(Op.set(MERGER, "InvalidMergesCounter", "0"), Op.del(MERGER, "InvalidTotalCounter"));
        assertEquals("0 0", ce.get(MERGER, "InvalidMergesCounter") + " " + ce.get(MERGER, "InvalidTotalCounter"));
    }

    @Test
    void theMergerReportsBothItsEventsPastTheirThresholds() throws Exception {
        useCaptureOf("split");
        TestCe ce = start();
        ce.must(Op.example("split"));
        ce.must(Op.set("Ext-Regex.1", "Patterns", "[\"(?s).\"]"), Op.set("Ext-Regex.2", "Patterns", "[\"(?s).\"]"));
        ce.play();
        int perRun = ce.value(MERGER, "InvalidMergesCounter").asInt();
        ce.must(
                Op.event(MERGER, "ManyInvalids", 3, 2 * perRun - 1),
                Op.subscribe(MERGER, "ManyInvalids"),
                Op.event(MERGER, "ManyTotalInvalids", 3, 3 * perRun - 1),
                Op.subscribe(MERGER, "ManyTotalInvalids"));
        ce.play();
        assertEquals("ManyInvalids 30.1 " + 2 * perRun, ce.event());
        ce.play();
        assertEquals("ManyTotalInvalids 30.2 " + 3 * perRun, ce.event());
    }

    @Test
    void aRefusalNamesTheRuleAndTheLfbAndOutlivesTheAbort() throws IOException {
        TestCe ce = start();
        ce.must(Op.example("split"));
        ce.transaction(Flags.Phase.START, Op.set("Ext-Splitter.1", "ChunkSize", "1"));
        assertEquals(List.of(INVALID_PARAMETERS), ce.transaction(Flags.Phase.END, Op.commit()));
        ce.transaction(Flags.Phase.ABORT, Op.commit());
        assertEquals(
                "parallel.chunk-size 65537",
                ce.get(RUNTIME, "Refusals[0].Code") + " " + ce.get(RUNTIME, "Refusals[0].LFBClassID"));
        assertEquals(INVALID_PARAMETERS, ce.config(Op.set("Ext-Regex.2", "Patterns", "[\"(\"]")));
        assertEquals("2", ce.get(RUNTIME, "Refusals[0].LFBInstanceID"));
    }

    @Test
    void aProfileIsAdvertisedAndEnforced() throws IOException {
        profile = Profiles.capabilities(Checkout.path("examples/npu/npu.feprofile"));
        TestCe ce = start();
        assertEquals(profile.parallelLfbsValue().orElseThrow(), ce.value("Ext-CoreParallelization.1", "ParallelLFBs"));
        assertEquals(profile.chunkLimitsValue().orElseThrow(), ce.value("Ext-Splitter.0", "MinMaxChunkSize"));
        assertEquals(
                INVALID_PARAMETERS,
                ce.config(Op.design(Checkout.path("examples/npu/fails-order.datapath"))
                        .toArray(Op[]::new)));
        assertTrue(ce.get(RUNTIME, "Refusals[0].Code").startsWith("parallel."));
        ce.must(Op.design(Checkout.path("examples/npu/police.datapath")));
    }

    @Test
    void thereIsOneCoreParallelizationOrNone() throws IOException {
        TestCe ce = start();
        assertEquals(EXISTS, ce.config(Op.create(10, "Ext-CoreParallelization.2")));
        stopFe();
        profile = profile.withParallelLfbs(Optional.empty());
        TestCe plain = start();
        assertEquals(LFB_UNKNOWN, plain.failure(Op.of("Ext-CoreParallelization.1", OperationType.GET, "ParallelLFBs")));
        assertFalse(plain.get(OBJECT, "SupportedLFBs").contains("Ext-CoreParallelization"));
        assertEquals(INVALID_PARAMETERS, plain.config(Op.example("flood").toArray(Op[]::new)));
        assertEquals("parallel.unsupported", plain.get(RUNTIME, "Refusals[0].Code"));
    }

    @Test
    void aDisabledFeTakesADesignOneOperationAtATime() throws IOException {
        useCaptureOf("flood");
        TestCe ce = start();
        ce.must(
                Op.set(OBJECT, "FEState", "AdminDisable"),
                Op.link(40, "Ext-Counter.9", "PktsOut", "Ext-Drop.9", "PktsIn"));
        assertEquals(INVALID_PARAMETERS, ce.config(Op.set(OBJECT, "FEState", "OperEnable")));
        Op.example("flood").forEach(ce::must);
        assertEquals("Failed", ce.play());
        ce.must(Op.del(OBJECT, "LFBTopology[40]"), Op.set(OBJECT, "FEState", "OperEnable"));
        assertEquals("Finished", ce.play());
    }

    @Test
    void aTruncatedCapturePlaysWithAWarningAndADamagedOneFailsWithItsCause() throws IOException {
        byte[] whole = Files.readAllBytes(Checkout.path("examples/flood/traffic.pcap"));
        media = new Media(
                Map.of(),
                Map.of(1, Files.write(folder.resolve("cut.pcap"), Arrays.copyOf(whole, whole.length - 5))),
                Map.of());
        TestCe ce = start();
        ce.must(Op.example("flood"));
        assertEquals("Finished", ce.play());
        assertTrue(ce.get(RUNTIME, "PlaybackWarnings[0]").contains("cut.pcap: the capture is truncated after 59"));
        Arrays.fill(whole, 1000, whole.length, (byte) -1);
        Files.write(folder.resolve("cut.pcap"), whole);
        assertEquals("Failed", ce.play());
        assertTrue(ce.get(RUNTIME, "PlaybackError").contains("cut.pcap: the capture is damaged"));
    }

    @Test
    void aTraceFollowsAPlayedPacketOrAnInjectedOneThroughBothBranches() throws IOException {
        useCaptureOf("flood");
        TestCe ce = start();
        ce.must(Op.example("flood"));
        ce.must(Op.set(RUNTIME, "TraceRequest", "{\"Port\": 1, \"Skip\": 0, \"Count\": 1}"));
        ce.play();
        List<StructValue> steps = ce.value(RUNTIME, "Trace").asArray().values().stream()
                .map(Value::asStruct)
                .toList();
        assertEquals(
                Set.of(List.of(), List.of(0), List.of(1)),
                steps.stream()
                        .map(step -> step.get("Parts").asArray().values().stream()
                                .map(Value::asInt)
                                .toList())
                        .collect(Collectors.toSet()));
        assertEquals("PHYPortID=1", steps.getFirst().get("Metadata").asString());
        assertEquals("sent", steps.getLast().get("Outcome").asString());
        assertArrayEquals(
                frames(folder.resolve("out.pcap")).getFirst(),
                steps.getLast().get("Bytes").asBytes());

        ComponentPath frame = Op.path(RUNTIME, "TraceFrame");
        Value first = StructValue.of(
                (StructType) frame.type(), Value.of(1), steps.getFirst().get("Bytes"));
        ce.must(Op.of(RUNTIME, OperationType.SET, "TraceFrame", ValueCodec.encode(frame.type(), first)));
        Await.until(
                "the frame is through",
                () -> ce.value(RUNTIME, "Trace").asArray().size() == steps.size());
        assertEquals("sent", ce.get(RUNTIME, "Trace[" + (steps.size() - 1) + "].Outcome"));
    }

    @Test
    void aPacketFromTheCeComesBackWithItsMetadata() throws IOException {
        TestCe ce = start();
        ce.must(
                Op.create(10, "RedirectIn.1"),
                Op.create(11, "RedirectOut.1"),
                Op.link(0, "RedirectIn.1", "PktsOut[4]", "RedirectOut.1", "PktsIn"));
        Ilv port = new Ilv(1, Bytes.ofInt(7));
        Bytes packet = Bytes.ofHex("0102030405");
        ce.send(Message.of(
                Header.of(MessageType.PACKET_REDIRECT, ce.id, TestCe.FE, 0),
                Tlv.Redirect.of(List.of(port, new Ilv(14, Bytes.ofInt(4))), packet)));
        Tlv.Redirect back =
                ce.next(MessageType.PACKET_REDIRECT).all(Tlv.Redirect.class).getFirst();
        assertEquals(packet, back.packet());
        assertTrue(back.metadata().contains(port));
    }

    @Test
    void aConfigIsAnsweredUnderAFloodOfRedirects() throws IOException {
        media = new Media(Map.of(1, PortSpec.parse("generator:count=3000000,rate=0")), Map.of(), Map.of());
        TestCe ce = start();
        ce.must(
                Op.create(10, "EtherPHYCop.1"),
                Op.set("EtherPHYCop.1", "AdminStatus", "Up"),
                Op.create(11, "RedirectOut.1"),
                Op.link(0, "EtherPHYCop.1", "EtherPHYOut", "RedirectOut.1", "PktsIn"));
        Await.until("the channel overflows", () -> ce.get(RUNTIME, "Drops").contains("queue full"));
        ce.must(Op.set("EtherPHYCop.1", "AdminStatus", "Down"));
        assertTrue(ce.value(RUNTIME, "PortCounters[1].Received").asLong() < 3_000_000);
        ce.next(MessageType.PACKET_REDIRECT);
    }
}
