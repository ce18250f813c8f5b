package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.forces.testing.Forces;
import org.forces.testing.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The benchmarks run, and check their own output. No speed is asserted. */
class BenchCommandTest {
    private static JsonNode bench(String name) throws IOException {
        return new ObjectMapper()
                .readTree(Forces.run("bench", name, "--json", "--no-peers", "--rounds", 1, "--seconds", 0.5)
                        .expectExit(0)
                        .out());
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
