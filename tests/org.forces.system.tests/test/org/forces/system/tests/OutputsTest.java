package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.forces.engine.capture.CaptureReader;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Machine;
import org.forces.testing.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command loses a file by writing its output, even on a full disk. */
class OutputsTest {
    private static final Path FLOOD = Checkout.path("examples/flood/flood.datapath");
    private static final Path TRAFFIC = Checkout.path("examples/flood/traffic.pcap");

    private final String ce = "127.0.0.1:" + Forces.freePort();

    @TempDir
    Path folder;

    /** A small file system in a mount namespace, which lasts as long as this process. */
    private Child disk;

    @Test
    void anOutputReplacesNoInputNoOtherOutputAndNoOtherKindOfFile() throws IOException {
        Path design = Files.copy(FLOOD, folder.resolve("d.datapath"));
        Path link = Files.createSymbolicLink(folder.resolve("link.svg"), design);
        Path in = Files.copy(TRAFFIC, folder.resolve("in.pcap"));
        Path out = folder.resolve("o.pcap");
        String reads = "this run reads that file";
        assertFails(reads, Forces.run("deploy", design, "--fe", 1, "--listen", ce, "--record", design));
        assertFails(reads, Forces.run("export", design, "-o", link));
        assertFails(reads, Forces.run("trace", FLOOD, "--in", "1=" + in, "--record", in));
        assertFails(reads, Forces.run("fe", "--id", 1, "--ce", ce, "--in", "1=" + in, "--record", in));
        assertFails("a file of its own", Forces.run("run", FLOOD, "--out", "2=" + out, "--record", out));
        assertFails("holds a design, not a capture", Forces.run("run", FLOOD, "--out", "2=" + link));
        assertFails(
                "holds a capture, not a design",
                Forces.run(
                        "pull", "--fe", 1, "--listen", ce, "-o", Files.createLink(folder.resolve("p.datapath"), in)));
        assertEquals(-1, Files.mismatch(FLOOD, design));
        assertEquals(-1, Files.mismatch(TRAFFIC, in));
        assertFalse(Files.exists(out));
    }

    @Test
    void aLaunchedFeWritesToTheDescriptorOfTheCommandAndNotToItsOwn() throws IOException {
        Path capture = folder.resolve("out.pcap");
        ProcessBuilder command = Forces.command("run", FLOOD, "--in", "1=" + TRAFFIC, "--out", "2=/dev/fd/5");
        command.command().addAll(0, List.of("sh", "-c", "\"$@\" 5>&1 >/dev/null | cat >\"$0\"", capture.toString()));
        try (Child child = Child.start(command)) {
            assertEquals("", child.finish().err());
        }
        try (CaptureReader reader = CaptureReader.open(capture)) {
            assertTrue(reader.next());
        }
    }

    @Test
    void aTraceOfADesignIsRecorded() {
        Path recording = folder.resolve("t.pcap");
        Forces.run("trace", FLOOD, "--in", "1=" + TRAFFIC, "--record", recording)
                .expectExit(0);
        assertTrue(Forces.run("decode", recording).expectExit(0).out().contains("TraceRequest"));
    }

    @Test
    void aFullDiskLeavesOldOutputsAsTheyWereAndNothingNew() throws IOException {
        try (Child _ = mountSmallDisk()) {
            Files.writeString(inside("old.svg"), "<svg/>");
            Files.write(inside("old.pcap"), Arrays.copyOf(Files.readAllBytes(TRAFFIC), 24));
            fill(0);
            assertFails("old.svg: No space", onDisk("export", FLOOD, "-o", folder.resolve("old.svg")));
            Path capture = folder.resolve("old.pcap");
            assertFails("old.pcap: No space", onDisk("run", FLOOD, "--in", "1=" + TRAFFIC, "--out", "2=" + capture));
            assertFails("old.pcap: No space", onDisk("run", FLOOD, "--record", capture));
            // There is room for the authority's two files, but for no more.
            fill(2);
            assertFails("keys: No space", onDisk("keygen", folder.resolve("keys"), "--fe", 1));
            assertEquals("<svg/>", Files.readString(inside("old.svg")));
            assertEquals(24, Files.size(inside("old.pcap")));
            assertEquals(List.of("fill", "old.pcap", "old.svg"), names());
            Files.delete(inside("fill"));
            assertTrue(onDisk("keygen", folder.resolve("keys"), "--fe", 1)
                    .expectExit(0)
                    .out()
                    .contains("ce-0x40000001"));
        }
    }

    @Test
    void anFeOnAFullDiskRunsItsSavedDesignAndRefusesChangesUntilThereIsRoom(@TempDir Path other) throws IOException {
        Path large =
                Files.writeString(other.resolve("large.datapath"), "<datapath name='" + "n".repeat(30_000) + "'/>");
        try (Child _ = mountSmallDisk()) {
            Object[] fe = {"fe", "--id", 1, "--ce", ce, "--state", folder};
            try (Child _ = start(fe)) {
                onFe("deploy", FLOOD, "--no-history").expectExit(0);
                long size = Files.size(inside("fe-1.state"));
                fill(2);
                assertFails("fe-1.state: No space", onFe("deploy", large, "--no-history"));
                assertEquals(size, Files.size(inside("fe-1.state")));
            }
            fill(0);
            try (Child again = start(fe)) {
                again.awaitOutput("running the saved design");
                assertFails("nothing was sent", onFe("deploy", large, "--history", folder));
                assertFails("fe-1.state: No space", onFe("deploy", large, "--no-history"));
                assertEquals(List.of("fe-1.lock", "fe-1.state", "fill"), names());
                onFe("diff", FLOOD).expectExit(0);
                Files.delete(inside("fill"));
                onFe("deploy", large, "--no-history").expectExit(0);
            }
            try (Child _ = start(fe)) {
                onFe("diff", large).expectExit(0);
            }
        }
    }

    private Child mountSmallDisk() {
        Machine.requireRoot();
        Machine.requireProgram("nsenter");
        disk = Child.start(
                "unshare", "-m", "sh", "-c", "mount -t tmpfs -o size=128k tmpfs \"$0\" && echo mounted && cat", folder);
        disk.awaitOutput("mounted");
        return disk;
    }

    private Path inside(String name) {
        return Path.of("/proc/" + disk.process().pid() + "/root" + folder, name);
    }

    private void fill(int pagesLeft) throws IOException {
        Files.write(inside("fill"), new byte[0]);
        Files.write(inside("fill"), new byte[(int) inside("").toFile().getUsableSpace() - 4096 * pagesLeft]);
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(inside(""))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private Child start(Object... arguments) {
        ProcessBuilder command = Forces.command(arguments);
        command.command()
                .addAll(
                        0,
                        List.of(
                                "nsenter",
                                "-m",
                                "-t",
                                Long.toString(disk.process().pid())));
        return Child.start(command);
    }

    private Result onDisk(Object... arguments) {
        try (Child child = start(arguments)) {
            return child.finish();
        }
    }

    private Result onFe(Object... command) {
        return onDisk(Stream.concat(Stream.of(command), Stream.of("--fe", 1, "--listen", ce, "--wait", 90))
                .toArray());
    }

    private static void assertFails(String words, Result result) {
        assertTrue(result.expectExit(1).err().contains(words), result.err());
    }
}
