package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forces.ce.Association;
import org.forces.ce.Progress;
import org.forces.ce.runtime.FeRuntime;
import org.forces.model.schema.Catalog;
import org.forces.protocol.Bytes;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Result;
import org.forces.testing.Shared;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunCommandTest {
    private static final Path FLOOD = Checkout.path("examples/flood/flood.datapath");
    private static final Path TRAFFIC = Checkout.path("examples/flood/traffic.pcap");

    @TempDir
    Path folder;

    static List<Path> traffic() throws IOException {
        return Captures.in("traffic");
    }

    @ParameterizedTest
    @MethodSource("traffic")
    void floodLowersEachTtlAndTheMergerDropsWhatHasExpired(Path capture) throws IOException {
        List<Bytes> in = Captures.frames(capture);
        List<Bytes> expected = in.stream()
                .flatMap(frame -> decremented(frame.toArray()).stream())
                .toList();
        Path out = folder.resolve("out.pcap");

        JsonNode counters = Json.of(
                Forces.run(
                        "run",
                        Shared.path("examples/flood.datapath"),
                        "--in",
                        "1=" + capture,
                        "--out",
                        "2=" + out,
                        "--json"),
                0);

        assertEquals(expected, Captures.frames(out));
        assertEquals(in.size(), counters.at("/in").asInt());
        assertEquals(expected.size(), counters.at("/out").asInt());
        assertEquals(
                in.size() - expected.size(),
                counters.at("/statistics/merge/InvalidMergesCounter").asInt(-1));
    }

    /** The frame as a router would send it on, worked out here with a checksum over the whole header. */
    private static Optional<Bytes> decremented(byte[] frame) {
        ByteBuffer bytes = ByteBuffer.wrap(frame);
        int ip = 14;
        while (bytes.getChar(ip - 2) == 0x8100 || bytes.getChar(ip - 2) == 0x88A8) {
            ip += 4;
        }
        if (bytes.getChar(ip - 2) == 0x0800) {
            if (Byte.toUnsignedInt(frame[ip + 8]--) <= 1) {
                return Optional.empty();
            }
            bytes.putChar(ip + 10, '\0');
            int sum = 0;
            for (int at = ip; at < ip + (frame[ip] & 0xF) * 4; at += 2) {
                sum += bytes.getChar(at);
                sum = (sum & 0xFFFF) + (sum >> 16);
            }
            bytes.putChar(ip + 10, (char) ~sum);
        }
        return Optional.of(Bytes.wrap(frame));
    }

    @Test
    void splitKeepsUnmatchedPacketsAndDropsMatchesWhereverTheChunksEnd() throws IOException {
        List<Bytes> frames = new ArrayList<>();
        for (Path capture : traffic()) {
            frames.addAll(Captures.frames(capture));
        }
        for (int at = 14; at < 300; at++) {
            for (String name : List.of("www.example.org", "www.example.com")) {
                frames.add(Bytes.wrap(ByteBuffer.allocate(at + 15 + at % 40)
                        .put(at, name.getBytes(StandardCharsets.US_ASCII))
                        .array()));
            }
        }
        Pattern pattern = Pattern.compile("www\\.[a-z]+\\.org");
        List<Bytes> expected = frames.stream()
                .filter(frame -> !pattern.matcher(new String(frame.toArray(), StandardCharsets.ISO_8859_1))
                        .find())
                .toList();
        assertTrue(frames.size() - expected.size() >= 286);
        Path out = folder.resolve("out.pcap");

        try (LiveFes fes = new LiveFes(
                TmlOptions.DEFAULT,
                "--in",
                "1=" + Captures.write(folder.resolve("in.pcap"), frames),
                "--out",
                "2=" + out)) {
            Association fe = fes.next();
            for (int size : new int[] {16, 17, 61, 128, 255, 1500, 9216}) {
                LiveFes.deploy(
                        fe, LiveFes.edited(Shared.path("examples/split.datapath"), folder, ">128<", ">" + size + "<"));
                Files.deleteIfExists(out);
                new FeRuntime(fe, Catalog.builtIn()).play(Progress.NONE);
                assertEquals(expected, Captures.frames(out), "chunks of " + size);
            }
        }
    }

    @Test
    void aBadCaptureIsOneLineAndCostsNoOutputFile() throws IOException {
        Path out = Files.writeString(folder.resolve("out.pcap"), "precious");
        byte[] whole = Files.readAllBytes(TRAFFIC);
        Arrays.fill(whole, 1000, whole.length, (byte) -1);
        Path damaged = Files.write(folder.resolve("damaged.pcap"), whole);
        whole[20] = 105;
        Path wireless = Files.write(folder.resolve("wireless.pcap"), whole);
        assertFails(
                1,
                "absent.pcap: no such file",
                FLOOD,
                "--in",
                "1=" + folder.resolve("absent.pcap"),
                "--out",
                "2=" + out);
        assertFails(1, "is damaged", FLOOD, "--in", "1=" + damaged, "--out", "2=" + out);
        assertFails(1, "not an Ethernet capture", FLOOD, "--in", "1=" + wireless, "--out", "2=" + out);
        assertEquals("precious", Files.readString(out));
    }

    @Test
    void aBrokenDesignAWrongPortOrAnOutputThatCannotBeWrittenIsOneLine() throws IOException {
        Path broken = Files.writeString(
                folder.resolve("broken.datapath"), Files.readString(FLOOD).replaceAll(".*ttl\\.ExceptionOut.*", ""));
        assertFails(1, "[parallel.invalid-unwired]", broken, "--in", "1=" + TRAFFIC);
        assertFails(1, "its ports are [1, 2]", FLOOD, "--in", "7=" + TRAFFIC);
        assertFails(
                1,
                "out.pcap: no such folder",
                FLOOD,
                "--in",
                "1=" + TRAFFIC,
                "--out",
                "2=" + folder.resolve("absent/out.pcap"));
        Path design = Files.copy(FLOOD, folder.resolve("flood.datapath"));
        assertFails(
                1,
                "must not replace it",
                design,
                "--in",
                "1=" + TRAFFIC,
                "--out",
                "2=" + folder.resolve("./flood.datapath"));
        assertEquals(-1, Files.mismatch(FLOOD, design));
    }

    @Test
    void aTakenPortIsOneLine() throws IOException {
        try (DatagramSocket taken = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            assertFails(
                    3,
                    Integer.toString(taken.getLocalPort()),
                    FLOOD,
                    "--in",
                    "1=" + TRAFFIC,
                    "--listen",
                    "127.0.0.1:" + taken.getLocalPort());
        }
    }

    @Test
    void theFeEndsWhenItsLauncherIsKilled() {
        try (Child run =
                Forces.start("run", FLOOD, "--in", "1=" + TRAFFIC, "--out", "2=" + folder.resolve("out.pcap"))) {
            Await.until("the FE to start", () -> !fesUsing(folder).isEmpty());
            run.process().destroyForcibly();
            Await.until("the FE to end", () -> fesUsing(folder).isEmpty());
        }
    }

    private void assertFails(int exitCode, String cause, Object... arguments) {
        Result result = Forces.run(
                        Stream.concat(Stream.of("run"), Stream.of(arguments)).toArray())
                .expectExit(exitCode);
        assertEquals(1, result.err().lines().count(), result.err());
        assertTrue(result.err().contains(cause), result.err());
        assertEquals("", result.out());
        assertEquals(List.of(), fesUsing(folder));
    }

    private static List<ProcessHandle> fesUsing(Path folder) {
        return ProcessHandle.allProcesses()
                .filter(process -> process.info()
                        .commandLine()
                        .filter(line -> line.contains("--end-with-stdin") && line.contains(folder.toString()))
                        .isPresent())
                .toList();
    }
}
