package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Machine;
import org.forces.testing.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archives as a user gets them: read-only, under a path with spaces, run by nobody, with no Java around. */
class ArchivesTest {
    private static final Path ARCHIVES = Checkout.path(".build/archives");

    @TempDir
    static Path folder;

    private static Path home;
    private static Path studio;
    private static Path headless;

    @BeforeAll
    static void unpack() throws IOException {
        Machine.requireRoot();
        Machine.require(Files.isDirectory(ARCHIVES), "the archives that ./forces test makes");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        home = Files.createDirectory(folder.resolve("a user"));
        Child.run("chown", "nobody", home).expectExit(0);
        studio = unpack("forces-studio-1.0.0");
        headless = unpack("forces-fe-1.0.0");
    }

    private static Path unpack(String name) throws IOException {
        Path parent = Files.createDirectories(folder.resolve("My Programs"));
        Child.run("tar", "-xzf", ARCHIVES.resolve(name + "-linux-x86_64.tar.gz"), "-C", parent)
                .expectExit(0);
        return parent.resolve(name);
    }

    private static Child asNobody(Object... command) {
        List<String> words = new ArrayList<>(List.of(
                "setpriv",
                "--reuid=nobody",
                "--regid=nogroup",
                "--clear-groups",
                "env",
                "-i",
                "PATH=/usr/bin:/bin",
                "JAVA_HOME=/nonexistent",
                "NO_AT_BRIDGE=1",
                "HOME=" + home,
                "JAVA_TOOL_OPTIONS=\"-Duser.home=" + home + "\" \"-Djava.io.tmpdir=" + home + "\""));
        Stream.of(command).map(String::valueOf).forEach(words::add);
        return Child.start(new ProcessBuilder(words).directory(home.toFile()));
    }

    private static Result runAsNobody(Object... command) {
        try (Child child = asNobody(command)) {
            return child.finish().expectExit(0);
        }
    }

    @Test
    void theChecksumsCoverEveryArchive() {
        Result checked = Child.run("env", "-C", ARCHIVES, "sha256sum", "--check", "SHA256SUMS")
                .expectExit(0);
        assertEquals(5, checked.out().lines().count(), checked.out());
    }

    @Test
    void eachArchiveRunsADesignOverSctp() throws IOException {
        for (Path installation : List.of(studio, headless)) {
            Path example = installation.resolve("examples/flood");
            Path out = home.resolve(installation.getFileName() + ".pcap");
            Result run = runAsNobody(
                    installation.resolve("forces"),
                    "run",
                    example.resolve("flood.datapath"),
                    "--in",
                    "1=" + example.resolve("traffic.pcap"),
                    "--out",
                    "2=" + out);
            assertFalse(run.err().contains("TCP"), run.err());
            assertEquals(54, Child.run("tcpdump", "-nqr", out).out().lines().count());
            assertTrue(Files.readString(installation.resolve("licences/THIRD-PARTY.txt"))
                    .contains("io.netty.buffer"));
            assertTrue(Files.readString(installation.resolve("licences/vectorscan/copyright"))
                    .contains("VectorCamp"));
        }
    }

    @Test
    void theHeadlessFeStartsFromItsExampleConfigurationAndEndsOnSigterm() throws IOException {
        String ce = "127.0.0.1:" + Forces.freePort();
        try (Child fe =
                asNobody(headless.resolve("forces"), "fe", "--config", headless.resolve("fe.conf"), "--ce", ce)) {
            runAsNobody(
                    headless.resolve("forces"),
                    "deploy",
                    headless.resolve("examples/scan/scan.datapath"),
                    "--fe",
                    1,
                    "--listen",
                    ce,
                    "--wait",
                    90);
            String mapped = Files.readString(Path.of("/proc/" + fe.process().pid() + "/maps"));
            assertTrue(mapped.contains(headless + "/lib/libusrsctp.so"), "the archive's own usrsctp is loaded");
            assertTrue(mapped.contains(headless + "/lib/libhs.so"), "the archive's own Vectorscan is loaded");
            fe.process().destroy();
            fe.finish().expectExit(0);
        }
    }

    @Test
    void theNativeLauncherRunsTheDemo() {
        Machine.requireProgram("xvfb-run");
        try (Child desktop =
                asNobody("xvfb-run", "--auto-servernum", studio.resolve("forces-studio"), "--demo", "flood")) {
            Await.until(() -> "the demo's output capture; " + desktop.out() + desktop.err(), () -> {
                try (Stream<Path> files = Files.walk(home)) {
                    return files.filter(file -> file.toString().contains("forces-workspace")
                                    && file.toString().endsWith(".pcap"))
                            .anyMatch(file -> Child.run("tcpdump", "-nqr", file)
                                            .out()
                                            .lines()
                                            .count()
                                    == 54);
                } catch (UncheckedIOException fileWentAway) {
                    return false;
                }
            });
        }
    }
}
