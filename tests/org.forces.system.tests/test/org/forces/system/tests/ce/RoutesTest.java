package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Routes as people write them, from the file or the command line to the packets. */
class RoutesTest {
    private static final Path CASES = Checkout.path("tests/org.forces.system.tests/cases/routes");

    private final String address = "127.0.0.1:" + Forces.freePort();

    @TempDir
    Path folder;

    private Result forces(Object... words) {
        ProcessBuilder command =
                Forces.command(Stream.concat(Stream.of(words), Stream.of("--fe", 1, "--listen", address, "--wait", 120))
                        .toArray());
        command.environment().put("FORCES_HISTORY", folder.resolve("history").toString());
        try (Child child = Child.start(command)) {
            return child.finish();
        }
    }

    private Path designWith(String routes) throws IOException {
        Files.writeString(folder.resolve("hosts.csv"), routes);
        return Files.writeString(folder.resolve("hosts.datapath"), Files.readString(CASES.resolve("hosts.datapath")));
    }

    @Test
    void aHostRouteForwardsOnlyItsHost() throws IOException {
        Result run = Forces.run(
                "run", CASES.resolve("hosts.datapath"), "--in", "1=" + CASES.resolve("three.pcap"), "--json");
        JsonNode counters = Json.of(run, 0);
        assertEquals(1, counters.at("/out").asInt());
        assertEquals(
                2, counters.at("/statistics/rt/IPv4UcastLPMStats/NoRoutePkts").asInt());
        assertTrue(
                run.err().contains("hosts.csv:3: warning: IPv4Address 198.51.100.7 has no prefix length"), run.err());
    }

    @Test
    void aRouterThatForwardsNothingAndAListingOfRoutesAreExplained() throws IOException {
        Path listing = designWith(Files.readString(CASES.resolve("rt_iproute.csv")));
        JsonNode problems = Json.of(Forces.run("validate", CASES.resolve("router.datapath"), listing, "--json"), 1);
        assertEquals(List.of("table.missing-row", "table.metadata", "file.syntax"), problems.findValuesAsText("code"));
        assertEquals(List.of("17", "27", "1"), problems.findValuesAsText("line"));
    }

    @Test
    void setTakesAPrefixForARowOrItsAddress() throws IOException {
        String lpm = "IPv4UcastLPM.1";
        try (Child _ = Forces.start("fe", "--id", 1, "--ce", address)) {
            forces("deploy", designWith("Prefix,HopSelector\ndefault,1\n10.0.0.0/8,2\n"))
                    .expectExit(0);
            forces("set", lpm, "IPv4PrefixTable[1].IPv4Address", "172.16.0.0/12")
                    .expectExit(0);
            Result host = forces("set", lpm, "IPv4PrefixTable[2]", "{IPv4Address: '192.0.2.1', HopSelector: 1}");
            assertTrue(host.expectExit(0).err().contains("host route 192.0.2.1/32"), host.err());
            forces(
                            "diff",
                            designWith(
                                    "IPv4Address,Prefixlen,HopSelector\n0.0.0.0,0,1\n172.16.0.0,12,2\n192.0.2.1,32,1\n"))
                    .expectExit(0);
        }
    }
}
