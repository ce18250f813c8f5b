package org.forces.ui.tests.studio;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.part.ViewPart;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Discovery;
import org.forces.ce.runtime.Subsidiary;
import org.forces.engine.capture.CaptureReader;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.ui.Ui;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.live.journal.Journal;
import org.forces.ui.overlay.Output;
import org.forces.ui.overlay.Overlay;
import org.forces.ui.overlay.Traffic;
import org.forces.ui.project.Workspace;
import org.forces.ui.tests.canvas.Drawing;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.forces.ui.welcome.WelcomePage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The Studio as the CE of real FE processes, over SCTP on loopback. */
@ExtendWith({CleanWorkbench.class, Fes.class})
class LiveTest {
    private static final Output ENTERING = new Output("in", "EtherPHYOut", 0);
    private static final Output LEAVING = new Output("merge", "MergerOut", 0);

    @Test
    void oneClickOnTheWelcomePageMakesPacketsFlowAndOneOfThemIsTraced() throws IOException {
        UiThread.run(WelcomePage::open);
        Button run = Widgets.find(Button.class, "Run flood", button -> "Run flood".equals(button.getToolTipText()));
        Screen.capture("welcome");
        Mouse.click(Widgets.centre(run));
        Drawing drawing = Drawing.active();
        Overlay overlay = drawing.document().overlay();
        long packets = count(drawing.document().path().resolveSibling("traffic.pcap"), _ -> true);
        long expiring = count(
                drawing.document().path().resolveSibling("traffic.pcap"),
                frame -> frame[12] == 8 && frame[13] == 0 && frame[22] == 1);
        awaitCount(overlay, LEAVING, packets - expiring);
        UiThread.until(
                "the Merger's drops",
                () -> overlay.drops("merge") == expiring && overlay.status().startsWith("Running on"));
        IFile output = drawing.document().file().getProject().getFile("output/flood-port2.pcap");
        UiThread.until("the output in the project", output::exists);
        assertEquals(packets - expiring, count(Workspace.path(output), _ -> true));
        Screen.capture("running");
        UiThread.until(
                "the FE's log in the Console",
                () -> Stream.of(ConsolePlugin.getDefault().getConsoleManager().getConsoles())
                        .anyMatch(console ->
                                ((TextConsole) console).getDocument().get().contains("associated with CE")));
        assertTrue(Journal.EVENTS.entries(false).stream()
                .anyMatch(event -> event.kind().equals("PlaybackChanged")));

        Mouse.click(Widgets.tool("Trace a packet"));
        Widgets.dialog("Trace a Packet");
        Mouse.click(Widgets.button("Trace"));
        UiThread.until("the first step", () -> overlay.trace().current().equals(Set.of(ENTERING)));
        Mouse.click(Widgets.tool("Next Step"));
        Mouse.click(Widgets.tool("Next Step"));
        Set<Output> fork = Set.of(new Output("split", "SplitterOut", 0), new Output("split", "SplitterOut", 1));
        UiThread.until(
                "the packet on both branches", () -> overlay.trace().current().equals(fork));
        Screen.capture("trace");
        IntStream.range(0, 4).forEach(_ -> Mouse.click(Widgets.tool("Next Step")));
        UiThread.until(
                "one packet after the merge", () -> overlay.trace().current().equals(Set.of(LEAVING)));
        assertTrue(UiThread.call(() -> overlay.trace().travelled().containsAll(fork)));

        Process process = onlyFe().launched().orElseThrow().process().process();
        Mouse.click(Widgets.tool("Stop the FE"));
        UiThread.until(
                "the process to end",
                () -> !process.isAlive() && overlay.traffic().isEmpty());
        UiThread.until(
                "the trace to end",
                () -> ((ViewPart) Ui.page().findView("org.forces.ui.live.trace"))
                        .getContentDescription()
                        .startsWith("Run a design"));
    }

    @Test
    void aTraceLeavesNoPartBehindInANestedSection() {
        Overlay overlay = running("nested").document().overlay();
        Mouse.click(Widgets.tool("Trace a packet"));
        Widgets.dialog("Trace a Packet");
        Mouse.click(Widgets.button("Trace"));
        UiThread.until("the first step", () -> overlay.trace().current().equals(Set.of(ENTERING)));
        IntStream.range(0, 8).forEach(_ -> Mouse.click(Widgets.tool("Next Step")));
        Set<Output> joined = Set.of(new Output("ttl", "PktsOut", 0), new Output("join", "MergerOut", 0));
        UiThread.until(
                "the chunks to be one part again",
                () -> overlay.trace().current().equals(joined));
        Screen.capture("trace-nested");
    }

    @Test
    void anEditDriftsIsPreviewedDeployedAndRolledBack() throws IOException {
        Drawing drawing = running("split");
        Overlay overlay = drawing.document().overlay();
        Mouse.click(drawing.node("split"));
        Studio.enter("ChunkSize", "64");
        awaitDrift(overlay, "split");

        Mouse.click(Widgets.tool("Deploy"));
        Widgets.dialog("Deploy");
        Studio.treeItem("split.ChunkSize: 128 -> 64");
        assertEquals("128", live("Ext-Splitter.1", "ChunkSize"));
        Screen.capture("deploy");
        Mouse.click(Widgets.button("Deploy"));
        awaitDrift(overlay);
        assertEquals("64", live("Ext-Splitter.1", "ChunkSize"));
        assertTrue(Journal.MESSAGES.entries(false).stream()
                .anyMatch(entry -> entry.detail().matches("(?s).*ChunkSize\\W+64.*")));

        Mouse.click(Widgets.tool("Roll back"));
        Widgets.dialog("Roll Back");
        Studio.treeItem("split.ChunkSize: 64 -> 128");
        Mouse.click(Widgets.button("Roll Back"));
        awaitDrift(overlay, "split");
        assertEquals("128", live("Ext-Splitter.1", "ChunkSize"));

        Mouse.click(Studio.treeItem("split  Ext-Splitter.1"));
        Studio.awaitLabel("live");
        Text field = Studio.field(Text.class, "ChunkSize");
        UiThread.until("the live value", () -> field.getText().equals("128"));
        Studio.enter("ChunkSize", "1");
        Studio.awaitLabel("9216");
        Studio.enter("ChunkSize", "64");
        awaitDrift(overlay);

        Studio.command("importDesign");
        UiThread.until(
                "the imported design",
                () -> Ui.page().getActiveEditor().getTitle().startsWith("fe-"));
        Drawing imported = Drawing.active();
        assertEquals(drawing.links(), imported.links());
        assertTrue(imported.text().contains("<set path=\"ChunkSize\">64</set>"));

        Studio.command("importProfile");
        UiThread.until(
                "the imported profile",
                () -> Ui.page().getActiveEditor().getTitle().endsWith(".feprofile"));
        Path profile = drawing.document().path().resolveSibling("fe-" + onlyFe().id() + ".feprofile");
        assertEquals(
                Profiles.javaFe().chunkLimits(), Profiles.capabilities(profile).chunkLimits());
    }

    @Test
    void aKilledFeIsShownAndTheNextRunLaunchesAnother() {
        Drawing drawing = running("flood");
        Overlay overlay = drawing.document().overlay();
        Fe first = onlyFe();
        first.launched().orElseThrow().process().process().destroyForcibly();
        UiThread.until(
                "the diagram to say so",
                () -> overlay.status().contains("ended") && overlay.traffic().isEmpty());
        Studio.treeItem("ended with exit code");

        Studio.command("runGenerator");
        UiThread.until(
                "a rate",
                () -> overlay.traffic(LEAVING)
                        .filter(traffic -> traffic.packetsPerSecond() > 0)
                        .isPresent());
        assertNotEquals(first.id(), onlyFe().id());
        Mouse.click(drawing.node("merge"));
        Studio.field(Canvas.class, "Rate");
        UiThread.until("a few readings", () -> overlay.readings().size() > 4);
        Screen.capture("rates");
    }

    @Test
    void aRunCanBeStoppedAsItStartsAndItsFeHasTheLimitsOfTheProfile() throws IOException {
        Drawing drawing = Studio.example("npu");
        Overlay overlay = drawing.document().overlay();
        Mouse.click(Widgets.tool("Run"));
        Mouse.click(Widgets.button("Generated Traffic"));
        Mouse.click(Widgets.tool("Stop the FE"));
        UiThread.until(
                "the run to end",
                () -> Fleet.get().all().isEmpty() && overlay.status().isEmpty());

        Mouse.click(Widgets.tool("Run"));
        UiThread.until("packets", () -> overlay.traffic().values().stream().anyMatch(traffic -> traffic.packets() > 0));
        Studio.awaitNoDialog();
        FeCapabilities profile = Profiles.capabilities(drawing.document().path().resolveSibling("npu.feprofile"));
        assertEquals(
                profile.parallelLfbs(),
                Discovery.capabilities(onlyFe().association(), Progress.NONE).parallelLfbs());
    }

    @Test
    void remoteFesWithKeysDeployTogetherRefuseOnTheLfbAndBlockNothingWhenFrozen(@TempDir Path keys) throws Exception {
        Drawing drawing = Studio.example("flood");
        Studio.command("listen");
        Widgets.dialog("Listen for FEs");
        Screen.capture("listen");
        Studio.fill("Address", "127.0.0.1:0");
        Studio.choose("Authentication", "Keys (DTLS)");
        Studio.fill("Key folder", keys.toString());
        Studio.fill("FE IDs", "7, 8");
        Mouse.click(Widgets.button("Make Keys"));
        Widgets.find(Text.class, "the keys", text -> text.getText().startsWith("The keys are made"));
        Mouse.click(Widgets.button("Listen"));
        UiThread.until("the listener", () -> Fleet.get().listeningOn().isPresent());

        Process remote = Fes.startSevenAndEight("--keys", keys.toString());
        try {
            Studio.treeItem("FE 7  remote");
            Studio.treeItem("FE 8  remote");
            deploysToBoth(drawing);
            refusesAnotherId(drawing);
            Mouse.click(Studio.treeItem("FE 7  remote"));
            setsALogLevel();
            addsACeAndIsToldWhyAClassIsNotLoaded();
            Fes.signal("-STOP", remote);
            Mouse.click(Widgets.tool("Deploy"));
            Widgets.find(Text.class, "the wait", text -> text.getText().startsWith("Reading FE 7"));
            Mouse.click(Widgets.button("Cancel"));
            Studio.awaitNoDialog();
        } finally {
            remote.destroyForcibly().waitFor();
        }
    }

    private static void deploysToBoth(Drawing drawing) {
        Mouse.click(Widgets.tool("Deploy"));
        Widgets.dialog("Deploy");
        Fes.tick("FE 7", "FE 8");
        Widgets.find(Text.class, "the preview", text -> text.getText().contains("all 2 FEs commit"));
        Mouse.click(Widgets.button("Deploy"));
        Studio.awaitNoDialog();
        UiThread.until(
                "the design on both",
                () -> Fleet.get().running(drawing.document().file()).stream()
                                .filter(fe -> fe.lfbs().stream()
                                        .anyMatch(lfb -> lfb.name().equals("merge")))
                                .count()
                        == 2);
    }

    /** The design does not know which FE will run it, so only the FE can find this mistake. */
    private static void refusesAnotherId(Drawing drawing) {
        String lfb = "<lfb name=\"fe\" class=\"FEObject\"><set path=\"FEID\">99</set></lfb>";
        UiThread.run(() -> drawing.document().setText(drawing.document().text().replaceFirst("<link ", lfb + "$0")));
        Mouse.click(Widgets.tool("Deploy"));
        Widgets.dialog("Deploy");
        Mouse.click(Widgets.button("Deploy"));
        UiThread.until(
                "the refusal on the LFB",
                () -> drawing.document().overlay().error("fe").isPresent());
        Studio.treeItem("FE 7 holds the old design");
        Studio.treeItem("FE 8 holds the old design");
        Screen.capture("refused");
        assertEquals(
                Optional.empty(),
                UiThread.call(() -> drawing.document().overlay().error("meter")));
        Mouse.click(Widgets.button("Cancel"));
    }

    private static void setsALogLevel() {
        Studio.command("logLevel");
        Widgets.dialog("Set Log Level");
        Text module = Studio.field(Text.class, "Module");
        String name = UiThread.call(module::getText);
        String level = Subsidiary.logLevels().getFirst();
        Studio.choose("Level", level);
        Mouse.click(Widgets.button("Send"));
        Studio.awaitNoDialog();
        assertEquals(
                level,
                assertDoesNotThrow(() ->
                        new Subsidiary(lowestFe().association()).logModules().get(name)));
    }

    private static void addsACeAndIsToldWhyAClassIsNotLoaded() throws IOException {
        Studio.command("addCe");
        Widgets.dialog("Add a CE");
        Studio.enter("Address", "127.0.0.2");
        Studio.awaitNoDialog();
        assertTrue(live("FEPO.1", "BackupCEs").contains(Integer.toString(0x40000002)));

        Studio.command("loadClass");
        Widgets.dialog("Load a Class");
        Studio.enter("Class", "70000");
        Widgets.find(Text.class, "the refusal", text -> text.getText().contains("refused"));
        Mouse.click(Widgets.button("Cancel"));
        Studio.awaitNoDialog();
    }

    private static Drawing running(String example) {
        Drawing drawing = Studio.example(example);
        Mouse.click(Widgets.tool("Run"));
        Overlay overlay = drawing.document().overlay();
        UiThread.until(
                "packets",
                () -> overlay.traffic(LEAVING)
                        .filter(traffic -> traffic.packets() > 0)
                        .isPresent());
        return drawing;
    }

    private static Fe onlyFe() {
        assertEquals(1, Fleet.get().all().size());
        return lowestFe();
    }

    private static Fe lowestFe() {
        return Fleet.get().all().stream().min(Comparator.comparingInt(Fe::id)).orElseThrow();
    }

    private static String live(String lfb, String path) throws IOException {
        return Fes.value(lowestFe(), lfb, path);
    }

    private static void awaitCount(Overlay overlay, Output output, long packets) {
        UiThread.until(
                packets + " packets at " + output,
                () -> overlay.traffic(output).equals(Optional.of(new Traffic(packets, 0))));
    }

    private static void awaitDrift(Overlay overlay, String... lfbs) {
        UiThread.until(
                "drift on " + List.of(lfbs),
                () -> overlay.drift().lfbs().keySet().equals(Set.of(lfbs)));
    }

    private static long count(Path capture, Predicate<byte[]> wanted) throws IOException {
        long count = 0;
        try (CaptureReader reader = CaptureReader.open(capture)) {
            while (reader.next()) {
                count += wanted.test(reader.bytes()) ? 1 : 0;
            }
        }
        return count;
    }
}
