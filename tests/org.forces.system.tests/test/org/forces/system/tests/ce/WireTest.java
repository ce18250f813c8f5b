package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.forces.ce.Association;
import org.forces.ce.CeListener;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.runtime.ArpResponder;
import org.forces.ce.runtime.FeRuntime;
import org.forces.model.schema.Catalog;
import org.forces.protocol.Bytes;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.Tlv;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.forces.testing.Forces;
import org.forces.testing.Result;
import org.forces.testing.Shared;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our messages against real peers' and against an outside decoder. */
class WireTest {
    private static final Bytes WHO_HAS =
            Bytes.ofHex("ffffffffffff 020000000102 0806 0001080006040001 020000000102 0a000102 000000000000 0a000101"
                    + "00".repeat(18));

    @TempDir
    Path folder;

    @Test
    void all27MessagesOfRealPeersEncodeAgainToTheSameBytes() throws Exception {
        List<Bytes> messages = new ArrayList<>();
        for (Path capture : Captures.in("captures")) {
            messages.addAll(Captures.forcesMessages(capture));
        }
        assertEquals(27, messages.size());
        for (Bytes message : messages) {
            assertEquals(message, Bytes.wrap(MessageCodec.encode(MessageCodec.decode(message.buffer()))));
        }
    }

    @Test
    void decodeShowsHeadersAndLeavesRowsThatPredateRfc6956AsBytes() throws IOException {
        JsonNode messages = Json.of(Forces.run("decode", Shared.path("captures/forces2.pcap"), "--json"), 0)
                .get("messages");
        assertEquals(17, messages.size());
        JsonNode config = messages.get(8);
        assertEquals(
                List.of(3L, 0x4000_0003L, 2L, 4L, 7L),
                Stream.of("type", "source", "destination", "correlator", "priority")
                        .map(name -> config.get(name).asLong())
                        .toList());
        assertEquals(List.of(), config.findValues("value"));
        assertEquals(
                "000000010a14000218000000010100000000",
                config.at("/body/1/bytes").asText());
    }

    @Test
    void decodePrintsWhatATruncatedCaptureHasBeforeItFails() throws IOException {
        byte[] whole = Files.readAllBytes(Shared.path("captures/forces1.pcap"));
        Result result = Forces.run(
                        "decode", Files.write(folder.resolve("cut.pcap"), Arrays.copyOf(whole, whole.length - 5)))
                .expectExit(1);
        assertTrue(result.out().contains("SET-PROP EtherPHYCop.1 PHYPortStatusChanged = 1"), result.out());
        assertEquals(1, result.err().lines().count(), result.err());
    }

    @Test
    void tcpdumpReadsADeployWithNoComplaint() throws IOException {
        Path recording = folder.resolve("deploy.pcap");
        Forces.run("run", Checkout.path("examples/flood/flood.datapath"), "--record", recording)
                .expectExit(0);
        String text = Captures.tcpdump(recording, 0);
        assertEquals(
                Captures.forcesMessages(recording).size(),
                text.lines().filter(line -> line.contains("ForCES Version 1")).count());
        assertTrue(text.contains("ForCES Config Response"), text);
    }

    @Test
    void arpIsAnsweredThroughRedirectAndTcpdumpReadsEveryTypeOfMessage() throws Exception {
        Path recording = folder.resolve("all.pcap");
        List<Message> seen = new CopyOnWriteArrayList<>();
        try (LiveFes fes = new LiveFes(
                TmlOptions.DEFAULT.withRecording(recording),
                "--in",
                "1=" + Captures.write(folder.resolve("in.pcap"), List.of(WHO_HAS)))) {
            fes.controller.addListener(new ArpResponder(
                    List.of(new ArpResponder.Binding(1, Bytes.ofHex("0a000101"), Bytes.ofHex("020000000101"))),
                    _ -> {}));
            fes.controller.addListener(new CeListener() {
                @Override
                public void message(Message message, boolean sent) {
                    seen.add(message);
                }
            });
            Association fe = fes.next();
            // The first has too many LFBs for one message, and so ends with a COMMIT and a TRCOMP.
            LiveFes.deploy(fe, Blueprint.read(Checkout.path("examples/inspect/inspect.datapath")));
            LiveFes.deploy(fe, Blueprint.read(Checkout.path("examples/arp/arp.datapath")));
            Target runtime = Target.parse(Catalog.builtIn(), "Ext-Runtime");
            new Components(fe)
                    .subscribe(
                            runtime, runtime.lfbClass().event("PlaybackChanged").orElseThrow(), Map.of());
            FeRuntime playback = new FeRuntime(fe, Catalog.builtIn());
            playback.play(Progress.NONE);
            Await.until(
                    "the reply to reach port 1",
                    () -> playback.counters().links().stream()
                            .anyMatch(link -> link.link().from().lfb().equals("fromCe")
                                    && link.link().to().lfb().equals("port1")
                                    && link.packets() == 1));
            Await.until(
                    "an event and a heartbeat",
                    () -> seen.stream()
                            .map(Message::type)
                            .toList()
                            .containsAll(List.of(MessageType.EVENT_NOTIFICATION, MessageType.HEARTBEAT)));
        }
        Bytes isAt = Bytes.ofHex(
                "020000000102 020000000101 0806 0001080006040002 020000000101 0a000101 020000000102 0a000102"
                        + "00".repeat(18));
        assertEquals(
                isAt,
                seen.stream()
                        .flatMap(message -> message.all(Tlv.Redirect.class).stream())
                        .toList()
                        .getLast()
                        .packet());
        Set<MessageType> types = EnumSet.noneOf(MessageType.class);
        for (Bytes message : Captures.forcesMessages(recording)) {
            types.add(MessageCodec.decode(message.buffer()).type());
        }
        assertEquals(Set.of(MessageType.values()), types);
        assertTrue(Captures.tcpdump(recording, 2).contains("ForCES Packet Redirect"));
    }
}
