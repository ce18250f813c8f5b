package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.forces.model.files.Profiles;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands as an operator uses them, one after the other, on two FEs that keep running. */
class CeCommandsTest {
    private static final Path SPLIT = Checkout.path("examples/split/split.datapath");
    private static final Path FLOOD = Checkout.path("examples/flood/flood.datapath");

    private final String address = "127.0.0.1:" + Forces.freePort();

    @TempDir
    Path folder;

    private Result forces(Object... words) {
        ProcessBuilder command =
                Forces.command(Stream.concat(Stream.of(words), Stream.of("--listen", address, "--wait", 120))
                        .toArray());
        command.environment().put("FORCES_HISTORY", folder.resolve("history").toString());
        try (Child child = Child.start(command)) {
            return child.finish();
        }
    }

    @Test
    void deployInspectDriftAndRollBack() throws IOException {
        try (Child _ = Forces.start("fe", "--id", 1, "--ce", address);
                Child _ = Forces.start(
                        "fe", "--id", 2, "--ce", address, "--in", "1=" + FLOOD.resolveSibling("traffic.pcap"))) {
            assertTrue(Json.of(forces("deploy", "--fe", 1, "2=" + FLOOD, SPLIT, "--json"), 0)
                            .get("operations")
                            .asInt()
                    > 30);
            assertEquals(
                    0,
                    Json.of(forces("deploy", SPLIT, "--fe", 1, "--json"), 0)
                            .get("operations")
                            .asInt(-1));

            forces("set", "--fe", 1, "Ext-Splitter.1", "ChunkSize", 64).expectExit(0);
            assertEquals(
                    64,
                    Json.of(forces("get", "--fe", 1, "Ext-Splitter.1", "--json"), 0)
                            .at("/value/ChunkSize")
                            .asInt());
            assertTrue(forces("diff", SPLIT, "--fe", 1).expectExit(1).out().contains("~ split.ChunkSize: 64 -> "));
            assertTrue(forces("set", "--fe", 1, "Ext-Splitter.1", "ChunkSize", 1)
                    .expectExit(1)
                    .err()
                    .contains("FE 1 refused Ext-Splitter.1 ChunkSize"));
            forces("del", "--fe", 1, "Ext-Splitter.1", "ChunkSize").expectExit(0);
            assertEquals(
                    256,
                    Json.of(forces("watch", "--fe", 1, "Ext-Splitter.1", "ChunkSize", "--count", 1, "--json"), 0)
                            .at("/events/0/value")
                            .asInt());

            JsonNode steps =
                    Json.of(forces("trace", "--fe", 2, "--play", "--json"), 0).at("/packets/0/steps");
            assertTrue(
                    steps.findValuesAsText("changed").stream().anyMatch(text -> text.startsWith("byte 22 40>3f")),
                    steps.toString());

            Path profile = folder.resolve("live.feprofile");
            forces("pull", "--fe", 2, "-o", profile).expectExit(0);
            assertEquals(
                    Profiles.javaFe().chunkLimits(),
                    Profiles.capabilities(profile).chunkLimits());

            assertEquals(
                    List.of("1", "2"),
                    Json.of(forces("rollback", "--json"), 0).get("fes").findValuesAsText("fe"));
            assertEquals(
                    0,
                    Json.of(forces("pull", "--fe", 2, "-o", folder.resolve("empty.datapath"), "--json"), 0)
                            .get("lfbs")
                            .asInt(-1));
            assertTrue(Forces.run("history", "--history", folder.resolve("history"))
                    .expectExit(0)
                    .out()
                    .contains("FE 2  rollback of 1"));
        }
    }

    @Test
    void watchSubscribesAgainWhenItsFeReturns() {
        try (Child watch = Forces.start("watch", "--fe", 1, "FEPO.1", "--listen", address, "--wait", 120)) {
            try (Child _ = Forces.start("fe", "--id", 1, "--ce", address)) {
                watch.awaitOutput("Watching 2 events on FE 1");
            }
            try (Child _ = Forces.start("fe", "--id", 1, "--ce", address)) {
                Await.until(watch::err, () -> watch.err().matches("(?s).*Lost FE 1.*Watching 2 events on FE 1.*"));
            }
        }
    }

    @Test
    void anFeThatNeverComesIsOneLineAndExitCode3() {
        assertEquals(
                "forces: FE 9 did not connect to " + address + " within 0.2 s\n",
                Forces.run("get", "--fe", 9, "FEObject.1", "FEID", "--listen", address, "--wait", 0.2)
                        .expectExit(3)
                        .err());
    }
}
