package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.testing.Checkout;
import org.forces.testing.Forces;
import org.forces.testing.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The benchmarks run, and check their own output. No speed is asserted. */
class BenchCommandTest {
    private static final Path SCAN = Checkout.path("examples/scan");

    private static JsonNode bench(String name) throws IOException {
        return json("bench", name, "--no-peers", "--rounds", 1, "--seconds", 0.5);
    }

    private static JsonNode json(Object... arguments) throws IOException {
        Object[] all = Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray();
        return new ObjectMapper().readTree(Forces.run(all).expectExit(0).out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"router", "split", "overhead", "rewrite"})
    void packetsFlowAndNoObjectIsMadeForEach(String name) throws IOException {
        JsonNode result = bench(name);
        assertTrue(result.get("mpps").asDouble() > 0, result::toString);
        // The smallest object has 16 bytes.
        assertTrue(result.get("allocatedBytesPerPacket").asDouble() < 8, result::toString);
    }

    @Test
    void everyScanDropsJustWhatTheCLoopFinds() throws IOException {
        Machine.requireProgram("cc");
        JsonNode result = json("bench", "scan", "--rounds", 1, "--seconds", 0.3);
        assertEquals(4, result.get("variants").size());
        for (JsonNode heat : Stream.concat(
                        Stream.of(result), result.get("variants").valueStream())
                .toList()) {
            assertTrue(heat.at("/peers/0/ratio").asDouble() > 0, heat::toString);
            assertTrue(heat.get("allocatedBytesPerPacket").asDouble() < 8, heat::toString);
        }
    }

    @Test
    void aDesignIsMeasuredOnItsCaptureWithTheCostOfEachLfb() throws IOException {
        JsonNode result = json(
                "bench",
                SCAN.resolve("scan.datapath"),
                "--in",
                "1=" + SCAN.resolve("traffic.pcap"),
                "--rounds",
                1,
                "--seconds",
                0.2,
                "--workers",
                2);
        // The capture has 40 packets of 17,337 bytes in all, of which five match.
        assertEquals(
                17_337 / 40.0 * 8 / 1000,
                result.get("gbps").asDouble() / result.get("mpps").asDouble(),
                1e-6);
        assertEquals(5 / 40.0, result.get("droppedShare").asDouble(), 0.02);
        assertTrue(result.at("/latencyMicroseconds/median").asDouble() > 0, result::toString);
        assertEquals(
                Set.of("in", "split", "scan1", "scan2", "merge", "out"),
                result.get("lfbs")
                        .valueStream()
                        .filter(lfb -> lfb.get("nanosecondsPerPacket").asDouble() > 0)
                        .map(lfb -> lfb.get("name").asText())
                        .collect(Collectors.toSet()));
    }

    @Test
    void aMeasurementThatCannotStartSaysWhy() {
        Path design = SCAN.resolve("scan.datapath");
        assertTrue(Forces.run("bench", design).expectExit(2).err().contains("--in 1=CAPTURE"));
        assertTrue(Forces.run("bench", "ruoter").expectExit(2).err().contains("router"));
        assertTrue(Forces.run("bench", design, "--in", "7=" + SCAN.resolve("traffic.pcap"))
                .expectExit(1)
                .err()
                .contains("its ports are [1, 2]"));
    }

    @Test
    void packetsCrossTheNamespaces() throws IOException {
        Machine.requireRoot();
        Machine.requireProgram("ip");
        assertTrue(bench("veth").get("mpps").asDouble() > 0.001);
    }

    @Test
    void aClickThatIsNoProgramIsWrongUsage() {
        assertEquals(
                "forces: missing: not a program",
                Forces.run("bench", "router", "--click", "missing")
                        .expectExit(2)
                        .err()
                        .strip());
    }
}
