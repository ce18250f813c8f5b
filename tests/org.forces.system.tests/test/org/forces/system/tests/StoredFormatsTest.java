package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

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

/** What users stored with format 1 must open, whole, for ever. The FE's own tests keep a sample of its state. */
class StoredFormatsTest {
    private static final Path STORED = Checkout.path("tests/org.forces.system.tests/stored/format-1");

    @Test
    void aProfileStillSetsItsLimits() {
        Result result = Forces.run(
                        "validate",
                        Checkout.path("examples/npu/fails-chunk-size.datapath"),
                        "--profile",
                        STORED.resolve("npu.feprofile"))
                .expectExit(1);
        assertTrue(result.out().contains("allows 64 to 512"), result.out());
    }

    @Test
    void aHistoryRollsBackToTheDesignWithItsTableAndLayout(@TempDir Path folder) throws IOException {
        Path history = folder.resolve("history");
        Child.run("cp", "-r", STORED.resolve("history"), history).expectExit(0);
        Path pulled = folder.resolve("pulled.datapath");
        String ce = "127.0.0.1:" + Forces.freePort();
        try (Child _ = Forces.start("fe", "--id", 1, "--ce", ce)) {
            onFe(ce, "deploy", Checkout.path("examples/flood/flood.datapath"), "--no-history");
            onFe(ce, "rollback", "--history", history);
            onFe(ce, "diff", STORED.resolve("edge.datapath"));
            onFe(ce, "pull", "-o", pulled);
        }
        String design = Files.readString(pulled);
        for (String part : List.of(
                "instance=\"7\"",
                "10.0.0.0",
                "192.0.2.0",
                "to=\"count.PktsIn\"",
                "<node lfb=\"count\" x=\"280\" y=\"80\"/>")) {
            assertTrue(design.contains(part), () -> part + " is missing from " + design);
        }
    }

    private static void onFe(String ce, Object... command) {
        Forces.run(Stream.concat(Stream.of(command), Stream.of("--fe", 1, "--listen", ce, "--wait", 90))
                        .toArray())
                .expectExit(0);
    }
}
