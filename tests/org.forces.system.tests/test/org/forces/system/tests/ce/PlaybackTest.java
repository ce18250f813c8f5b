package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.runtime.Counters;
import org.forces.ce.runtime.FeRuntime;
import org.forces.engine.capture.CaptureWriter;
import org.forces.engine.traffic.Frames;
import org.forces.model.schema.Catalog;
import org.forces.model.value.Value;
import org.forces.protocol.Bytes;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Result;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Captures as people take them, through the router example, and why it drops what it does. */
class PlaybackTest {
    private static final Path ROUTER = Checkout.path("examples/router/router.datapath");
    private static final String WARNING = ": made up an Ethernet header, addressed to broadcast, for 6 packets that had"
            + " none; the capture is truncated after 6 packets, so its last record is left out";

    @TempDir
    Path folder;

    private Path capture;

    /** Raw IP: one packet to forward, five to drop, and one that is cut off. */
    @BeforeEach
    void writeCapture() throws IOException {
        capture = folder.resolve("raw.pcap");
        int far = 0x0A000202;
        byte[] damaged =
                ByteBuffer.wrap(udp(far, 64, 8)).putShort(10, (short) 1).array();
        try (CaptureWriter writer = CaptureWriter.create(capture, 101, false)) {
            for (byte[] packet : List.of(
                    udp(far, 64, 8),
                    udp(far, 1, 8),
                    udp(far, 1, 8),
                    damaged,
                    udp(far, 64, 2000),
                    udp(0x0B000001, 64, 8),
                    damaged)) {
                writer.write(0, packet);
            }
        }
        byte[] whole = Files.readAllBytes(capture);
        Files.write(capture, Arrays.copyOf(whole, whole.length - 1));
    }

    @Test
    void aFileOrAPipePlaysWithOneWarningAndDropsSayWhy() throws IOException {
        Result piped = shell("cat \"$1\" | \"$0\" run \"$2\" --in 1=- --out 2=out.pcap --json");
        assertEquals(
                List.of("warning: standard input" + WARNING),
                piped.err().lines().toList());
        JsonNode drops = Json.of(piped, 0).at("/drops");
        assertEquals("""
                [{"lfb":"check4","cause":"unlinked","packets":3,"reasons":{"BadTTL":2,"InvalidIPv4Checksum":1}},\
                {"lfb":"routes4","cause":"unlinked","packets":1,"reasons":{"LPMLookupFailed":1}},\
                {"lfb":"nextHop4","cause":"unlinked","packets":1,"reasons":{"FragRequired":1}}]""", drops.toString());
        List<Bytes> forwarded = Captures.frames(folder.resolve("out.pcap"));
        assertEquals(1, forwarded.size());

        Result text = shell("\"$0\" run \"$2\" --in 1=/dev/stdin --in 2=<(gzip <\"$1\") <\"$1\"")
                .expectExit(0);
        assertTrue(text.out().contains("check4 dropped 6: unlinked (4 BadTTL, 2 InvalidIPv4Checksum)\n"), text.out());
        assertEquals(
                2, text.err().lines().filter(line -> line.contains(WARNING)).count(), text.err());
        assertTrue(text.err().startsWith("warning: /dev/stdin: "), text.err());

        assertEquals(
                "forces: standard input: not a pcap or pcapng capture\n",
                shell("yes 2>/dev/null | \"$0\" run \"$2\" --in 1=- --out 2=out.pcap")
                        .expectExit(1)
                        .err());
        assertEquals(forwarded, Captures.frames(folder.resolve("out.pcap")));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.toString().contains("forces-pipe"))
                            .toList());
        }
    }

    @Test
    void anFeAnswersWhileItWaitsForAPipeAndServesTheReasonsAsMetrics() throws Exception {
        Path pipe = folder.resolve("pipe");
        Child.run("mkfifo", pipe).expectExit(0);
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        try (LiveFes fes = new LiveFes(TmlOptions.DEFAULT, "--in=1=" + pipe, "--metrics=" + port);
                HttpClient http = HttpClient.newBuilder()
                        .proxy(HttpClient.Builder.NO_PROXY)
                        .build()) {
            Association fe = fes.next();
            FeRuntime runtime = new FeRuntime(fe, Catalog.builtIn());
            Target play = Target.of(LfbId.RUNTIME, "Play");
            new Components(fe).set(play, Value.of(true));
            LiveFes.deploy(fe, Blueprint.read(ROUTER));
            assertThrows(CeException.class, () -> runtime.play(Progress.NONE));
            try (OutputStream out = Files.newOutputStream(pipe)) {
                Files.copy(capture, out);
                Await.until(
                        () -> "packets to flow while the pipe is still open",
                        () -> runtime.counters().ports().stream()
                                        .mapToLong(Counters.PortCount::received)
                                        .sum()
                                == 6);
            }
            Await.until(
                    () -> "the playback to end",
                    () -> !new Components(fe).get(play).asBoolean());

            assertEquals(List.of(pipe + WARNING), runtime.playbackWarnings());
            HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/metrics"))
                    .build();
            String metrics =
                    http.send(request, HttpResponse.BodyHandlers.ofString()).body();
            String labels = "{fe=\"1\",lfb=\"IPv4Validator.1\",";
            assertTrue(
                    metrics.contains("forces_dropped_exceptions_total" + labels + "reason=\"BadTTL\"} 2\n"), metrics);
            assertTrue(metrics.contains("forces_dropped_packets_total" + labels + "cause=\"unlinked\"} 3\n"), metrics);
        }
    }

    private static byte[] udp(int destination, int ttl, int payload) {
        byte[] frame = Frames.udp(0x0A000102, destination, 9, ttl, new byte[payload]);
        return Arrays.copyOfRange(frame, 14, frame.length);
    }

    /** Runs a script in which $0 is the command, $1 the capture and $2 the design. */
    private Result shell(String script) {
        ProcessBuilder builder = Forces.command(capture, ROUTER).directory(folder.toFile());
        builder.command().addAll(0, List.of("bash", "-c", script));
        builder.environment().merge("FORCES_JAVA_OPTS", " -Djava.io.tmpdir=" + folder, String::concat);
        try (Child child = Child.start(builder)) {
            return child.finish();
        }
    }
}
