package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Controller;
import org.forces.ce.LfbId;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.access.Write;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.protocol.Ids;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Result;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code forces fe} as a process: how it starts, ends and is killed. */
class FeCommandTest {
    private static final Target NAME = Target.of(LfbId.FE_OBJECT, "FEName");
    private static final Target NODES = Target.of(LfbId.RUNTIME, "Nodes");

    @TempDir
    Path folder;

    private Controller ce;
    private String address;

    @BeforeEach
    void listen() throws IOException {
        ce = Controller.listen(Ids.FIRST_CE, Endpoint.loopback(0), TmlOptions.DEFAULT);
        address = ce.transport().endpoint().toString();
    }

    @AfterEach
    void close() {
        ce.close();
    }

    @Test
    void aProfileThatValidateRefusesIsRefused() throws Exception {
        Path profile = Files.writeString(
                folder.resolve("p.feprofile"),
                "<profile><lfb class='Ext-Splitter'><set path='MinMaxChunkSize.MinChunkSize'>64</set></lfb></profile>");
        String error = Forces.run("fe", "--id", 7, "--ce", address, "--profile", profile)
                .expectExit(1)
                .err();
        assertTrue(error.contains("MaxChunkSize is missing"), error);
    }

    @Test
    void aPortMayHaveAnyInstanceId() throws Exception {
        String error = Forces.run(
                        "fe",
                        "--id",
                        7,
                        "--ce",
                        address,
                        "--port",
                        "4294967295=generator",
                        "--port",
                        "0xffffffff=generator")
                .expectExit(2)
                .err();
        assertTrue(error.contains("port 4294967295 is given twice"), error);
    }

    @Test
    void aConfiguredFeServesMetricsAndEndsCleanlyOnSigterm() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String lines = Files.readString(Checkout.path("examples/fe/fe.conf"))
                .replace("ce = 127.0.0.1", " CE=\"" + address + "\"  # ours");
        Path config = Files.writeString(
                folder.resolve("fe.conf"),
                (lines + "quiet = yes\nport = 3=generator\nmetrics " + port + "\n").replace("\n", "\r\n"),
                StandardCharsets.UTF_16);
        try (Child fe = Forces.start("fe", "--config", config, "--id", 7);
                HttpClient http = HttpClient.newBuilder()
                        .proxy(HttpClient.Builder.NO_PROXY)
                        .build()) {
            Association association = await(7);
            new Components(association).get(NAME);
            String metrics = http.send(
                            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/metrics"))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString())
                    .body();
            assertTrue(
                    metrics.contains("# TYPE forces_associated_ces gauge\nforces_associated_ces{fe=\"7\"} 1\n"),
                    metrics);
            assertTrue(metrics.contains("forces_port_received_packets_total{fe=\"7\",port=\"3\"} 0\n"), metrics);
            fe.process().toHandle().destroy();
            assertEquals("", fe.finish().expectExit(0).err());
            assertTrue(association.ended().get(2, TimeUnit.MINUTES).contains("normal teardown"));
        }
    }

    @Test
    void aKillAmidCommitsLeavesTheLastAcknowledgedOneOrTheNext() throws Exception {
        AtomicInteger acknowledged = new AtomicInteger();
        for (int round = 0; round < 3; round++) {
            try (Child fe = Forces.start("fe", "--id", 1, "--ce", address, "--state", folder)) {
                Association association = await(1);
                Components components = new Components(association);
                int kept = Integer.parseInt("0" + components.get(NAME).asString());
                assertTrue(
                        kept == acknowledged.get() || kept == acknowledged.get() + 1, kept + " after " + acknowledged);
                assertEquals(nodes(kept), components.get(NODES));
                acknowledged.set(kept);
                Thread writer = Thread.startVirtualThread(() -> commitUntilGone(components, acknowledged));
                Await.until("some commits", () -> acknowledged.get() > kept + 20);
                fe.process().destroyForcibly().waitFor();
                association.connection().abort();
                writer.join();
            }
        }
    }

    @Test
    void virtualFesShareAProcessAndEndWithItsInput() throws Exception {
        try (Child fe =
                Forces.start("fe", "--id", 5, "--count", 3, "--ce", address, "--state", folder, "--end-with-stdin")) {
            Target attributes = Target.of(LfbId.SM, "AttributeValues");
            new Components(await(5)).set(attributes.child(0), attributes.row(Value.of("role"), Value.of("spine")));
            assertEquals(1, new Components(await(5)).get(attributes).asArray().size());
            assertEquals(ArrayValue.EMPTY, new Components(await(7)).get(attributes));
            refused(1, "fe-6.state is in use", "--id", 6, "--state", folder);
            fe.process().getOutputStream().close();
            fe.finish().expectExit(0);
        }
    }

    @Test
    void theExamplePluginBuildsAndLoads() throws Exception {
        ProcessBuilder build =
                new ProcessBuilder(Checkout.path("examples/plugin/build").toString(), folder.toString());
        build.environment().put("JAVA_HOME", System.getProperty("java.home"));
        build.environment()
                .put(
                        "FORCES_JAR",
                        Path.of(Forces.command().command().getFirst())
                                .resolveSibling("forces.jar")
                                .toString());
        try (Child javac = Child.start(build)) {
            javac.finish().expectExit(0);
        }
        try (Child _ = Forces.start("fe", "--id", 1, "--ce", address, "--plugins", folder)) {
            Components components = new Components(await(1));
            Target load = Target.of(LfbId.SM, "LFBLoad");
            components.set(load.child(0), load.row(Value.of(70001), null, null, null));
            assertTrue(components
                    .get(Target.of(LfbId.FE_OBJECT, "SupportedLFBs"))
                    .toString()
                    .contains("Ext-VlanTag"));
        }
    }

    @Test
    void whatCannotWorkIsOneLineBeforeAnyCeIsAsked() throws IOException {
        refused(1, "absent.pcap", "--id", 1, "--in", "1=" + folder.resolve("absent.pcap"));
        refused(2, "if:NAME", "--id", 1, "--port", "1=eth0");
        refused(
                1,
                "fe.conf:2: 'forces fe' has no option --colour",
                "--config",
                Files.writeString(folder.resolve("fe.conf"), "id = 1\ncolour = red\n"));
        Files.writeString(folder.resolve("fe-1.state"), "ForCES FE state 2\n");
        refused(1, "later version", "--id", 1, "--state", folder);
        assertEquals(List.of(), ce.associations());
    }

    private void refused(int exitCode, String cause, Object... arguments) {
        Result result = Forces.run(Stream.concat(Stream.of("fe", "--ce", address), Stream.of(arguments))
                        .toArray())
                .expectExit(exitCode);
        assertTrue(result.err().contains(cause) && result.err().lines().count() == 1, result.err());
    }

    private Association await(int feId) throws CeException {
        return ce.await(feId, Duration.ofMinutes(2));
    }

    /** Each commit is large enough that the file is often being rewritten. */
    private static void commitUntilGone(Components fe, AtomicInteger acknowledged) {
        try {
            while (true) {
                int next = acknowledged.get() + 1;
                fe.apply(List.of(
                        new Write.Replace(NAME, Value.of(Integer.toString(next))),
                        new Write.Replace(NODES, nodes(next))));
                acknowledged.set(next);
            }
        } catch (CeException gone) {
            // The test has killed the FE.
        }
    }

    private static ArrayValue nodes(int version) {
        return ArrayValue.of(Collections.nCopies(
                version == 0 ? 0 : 100,
                NODES.row(Value.of(3), Value.of(version), Value.of("n".repeat(1000)), Value.of(0), Value.of(0))));
    }
}
