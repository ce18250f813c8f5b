package org.forces.system.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forces.engine.capture.CaptureReader;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Machine;
import org.forces.testing.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudioCommandsTest {
    @TempDir
    private Path folder;

    @Test
    void withNoDisplayTheDemoForwardsItsCaptureAndDrawsItsDiagram() throws IOException {
        Result result = run(withoutDisplay("demo")).expectExit(0);

        assertTrue(Files.readString(printedPath(result, "Diagram: ")).contains("Ext-Splitter"));
        assertEquals(54, packets(printedPath(result, "Forwarded packets: ")));
    }

    @Test
    void theStudioNamesWhatItLacksInOneLine() {
        assertEquals(
                List.of("forces: there is no display for the Studio: set DISPLAY"),
                run(withoutDisplay("studio")).expectExit(3).err().lines().toList());
        ProcessBuilder odd = withoutDisplay("studio", "--workspace", folder.resolve("a#b"));
        odd.environment().put("DISPLAY", "unused");
        assertTrue(run(odd).expectExit(1).err().contains("cannot hold #"));
        Path missing = folder.resolve("missing.datapath");
        assertEquals(
                "forces: " + missing + ": no such file",
                Forces.run("studio", missing).expectExit(1).err().strip());
    }

    @ParameterizedTest
    @ValueSource(strings = {"50% off", "a#b", "a?b"})
    void anInstallationThatEquinoxCannotStartFromIsNamed(String name) throws IOException {
        Path installed =
                Path.of(System.getProperty("forces.command")).toRealPath().getParent();
        Path moved = Files.createDirectory(folder.resolve(name));
        for (String file : List.of("forces.jar", "jvm.options", "plugins")) {
            Files.createSymbolicLink(moved.resolve(file), installed.resolve(file));
        }
        ProcessBuilder studio = withoutDisplay("studio", "--workspace", folder.resolve("workspace"));
        studio.command()
                .set(
                        0,
                        Files.copy(installed.resolve("forces"), moved.resolve("forces"))
                                .toString());
        studio.environment().put("DISPLAY", "unused");
        assertEquals(
                "forces: " + moved.toRealPath() + ": the Studio cannot start from a path that holds %, # or ?; move it",
                run(studio).expectExit(3).err().strip());
    }

    @Test
    void theDemoRunsInTheStudioWhichTakesASecondCommandsFileAndLeavesNoFeWhenKilled() throws IOException {
        Machine.requireProgram("xvfb-run");
        Path workspace = folder.resolve("my 100%41 workspace");
        Path design = Files.copy(Checkout.path("examples/split/split.datapath"), folder.resolve("mine.datapath"));
        ProcessBuilder demo = withoutDisplay("demo", "--workspace", workspace);
        demo.command().addAll(0, List.of("xvfb-run", "--auto-servernum"));
        try (Child studio = Child.start(demo)) {
            Path output = workspace.resolve("flood/output/flood-port2.pcap");
            Await.until(
                    () -> "the output; " + studio.out(),
                    () -> packets(output) == 54 || !studio.process().isAlive());
            assertTrue(studio.process().isAlive(), studio::out);

            // It needs no display of its own, so it never opens this one.
            ProcessBuilder second = withoutDisplay("studio", design, "--workspace", workspace);
            second.environment().put("DISPLAY", "unused");
            assertTrue(run(second).expectExit(0).err().contains("already open"));
            Path links = workspace.resolve("Other files/.project");
            Await.until(
                    "the file to be opened",
                    () -> Files.exists(links) && Files.readString(links).contains("mine.datapath"));

            ProcessHandle fe = studio.process()
                    .descendants()
                    .filter(process -> process.children().findAny().isEmpty()
                            && process.info().command().orElse("").endsWith("java"))
                    .findFirst()
                    .orElseThrow();
            fe.parent().orElseThrow().destroyForcibly();
            Await.until(
                    "the FE to end", () -> !fe.isAlive() || fe.info().command().isEmpty());
        }
    }

    private ProcessBuilder withoutDisplay(Object... arguments) {
        ProcessBuilder command = Forces.command(arguments);
        command.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        command.environment()
                .merge(
                        "FORCES_JAVA_OPTS",
                        "-Djava.io.tmpdir=" + folder + " -XX:TieredStopAtLevel=1",
                        (a, b) -> a + " " + b);
        return command;
    }

    private static Result run(ProcessBuilder command) {
        try (Child child = Child.start(command)) {
            return child.finish();
        }
    }

    private static Path printedPath(Result result, String label) {
        return Path.of(result.out()
                .lines()
                .filter(line -> line.startsWith(label))
                .findFirst()
                .orElseThrow()
                .substring(label.length()));
    }

    /** -1 while the file is missing or half written. */
    private static long packets(Path capture) {
        try (CaptureReader reader = CaptureReader.open(capture)) {
            long count = 0;
            while (reader.next()) {
                count++;
            }
            return count;
        } catch (IOException e) {
            return -1;
        }
    }
}
