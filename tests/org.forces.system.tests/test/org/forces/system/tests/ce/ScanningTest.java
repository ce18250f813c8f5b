package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.stream.IntStream;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scanning example, with 30,000 more signatures that its capture does not match. */
class ScanningTest {
    private static final Path EXAMPLE = Checkout.path("examples/scan");
    private static final String CAPTURE = "1=" + EXAMPLE.resolve("traffic.pcap");

    @TempDir
    static Path folder;

    private static Path design;

    @BeforeAll
    static void addSignatures() throws IOException {
        design = Files.copy(EXAMPLE.resolve("scan.datapath"), folder.resolve("scan.datapath"));
        Random random = new Random(1);
        Files.write(
                Files.copy(EXAMPLE.resolve("signatures.txt"), folder.resolve("signatures.txt")),
                IntStream.range(0, 30_000)
                        .mapToObj(i -> (i % 5 == 0 ? "/%s=[^&]{0,20}(%%3b|;)%s/i" : "content:\"%s|00|%s\"")
                                .formatted(Long.toString(random.nextLong(1L << 40), 36), i))
                        .toList(),
                StandardOpenOption.APPEND);
    }

    @Test
    void aCompileThatOutlastsTheTimeOutsShowsProgressAndThenScans() throws IOException {
        String ce = "127.0.0.1:" + Forces.freePort();
        Path out = folder.resolve("out.pcap");
        try (Child fe = Forces.start("fe", "--id", 1, "--ce", ce, "--in", CAPTURE, "--out", "2=" + out)) {
            Result deploy = Forces.run("deploy", design, "--fe", 1, "--listen", ce, "--wait", 60, "--timeout", 6)
                    .expectExit(0);
            assertTrue(deploy.err().contains("FE 1 is compiling Ext-Regex.1 Patterns, 30006 rows"), deploy.err());
            assertFalse(deploy.err().contains("compiling Ext-Regex.2"), deploy.err());
            Forces.run("set", "--fe", 1, "--listen", ce, "--wait", 60, "Ext-Runtime.1", "Play", "true")
                    .expectExit(0);
            Result matches =
                    Forces.run("get", "--fe", 1, "--listen", ce, "--wait", 60, "Ext-Merger.1", "InvalidMergesCounter");
            assertTrue(matches.expectExit(0).out().strip().endsWith("5"), matches.out());
            assertFalse((fe.out() + fe.err()).contains("slow"), fe.err());
        }
    }

    @Test
    void withoutVectorscanTheVerdictsAreTheSameAndTheFeSaysOnceThatItIsSlow() {
        ProcessBuilder command = Forces.command("run", design, "--in", CAPTURE);
        command.environment().put("FORCES_JAVA_OPTS", "-Dforces.vectorscan=" + folder.resolve("absent"));
        try (Child child = Child.start(command)) {
            Result run = child.finish().expectExit(0);
            assertTrue(run.out().contains("40 packets in, 35 out, 5 dropped"), run.out());
            assertEquals(
                    1,
                    run.err()
                            .lines()
                            .filter(line -> line.contains("RE2/J, which is slow"))
                            .count(),
                    run.err());
            assertTrue(run.out().length() < 5000, "rows that never matched are not listed");
        }
    }
}
