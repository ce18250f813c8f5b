package org.forces.ui.tests.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.swt.widgets.TableItem;
import org.forces.model.files.Profiles;
import org.forces.model.graph.ChunkLimits;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.SupportedLfb;
import org.forces.model.schema.Catalog;
import org.forces.ui.Ui;
import org.forces.ui.forms.ModelEditor;
import org.forces.ui.forms.profile.Matrix;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class ProfileEditorTest {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final int REGEX = CATALOG.require("Ext-Regex").id();
    private static final int CLASSIFIER = CATALOG.require("Ext-Classifier").id();
    private static final int METER = CATALOG.require("Ext-Meter").id();

    private static String npu() throws IOException {
        return Forms.read("examples/npu/npu.feprofile");
    }

    private static void click(String row, String column) {
        Matrix matrix = Widgets.find(Matrix.class, "the matrix", _ -> true);
        Mouse.click(UiThread.call(() -> matrix.cellOf(row, column)));
    }

    private static TableItem row(String className) {
        return Widgets.find(TableItem.class, className, each -> each.getText().equals(className));
    }

    @Test
    void theMatrixChangesOnlyItsRowsAndUndoes() throws Exception {
        String original = npu();
        Path file = Forms.write("profiles", "npu.feprofile", original);
        ModelEditor editor = Forms.open(file);
        click("Ext-Regex", "Ext-Meter");
        Forms.awaitLabel("Ext-Regex may run beside Ext-Meter.");
        Forms.press("may follow");
        click("Ext-Classifier", "Ext-Regex");
        Forms.awaitLabel("Ext-Classifier may not follow Ext-Regex.");
        Keyboard.press("Right", "Right");
        Forms.awaitLabel("it allows that, but Ext-Meter does not");
        Keyboard.press("space");
        Forms.awaitLabel("Ext-Classifier may follow Ext-Meter.");
        Forms.save(editor);

        FeCapabilities fe = Profiles.capabilities(file);
        assertEquals(List.of(REGEX, METER), fe.parallel(REGEX).orElseThrow().allowedParallel());
        assertTrue(fe.parallel(METER).orElseThrow().allowedParallel().contains(REGEX));
        assertFalse(fe.parallel(CLASSIFIER)
                .orElseThrow()
                .allowedBefores()
                .orElseThrow()
                .contains(REGEX));
        assertEquals(
                Optional.of(List.of(CLASSIFIER)),
                fe.parallel(METER).orElseThrow().allowedAfters());
        assertEquals(
                3,
                Files.readString(file)
                        .lines()
                        .filter(line -> !original.contains(line))
                        .count());
        assertEquals(original.lines().count(), Files.readString(file).lines().count());

        Keyboard.press("ctrl+z", "ctrl+z", "ctrl+z");
        Forms.awaitText(editor, original::equals);
    }

    @Test
    void classesAndNumbersAreEditedAndABadNumberIsRefused() throws Exception {
        Path file = Forms.write("profiles", "small.feprofile", npu());
        ModelEditor editor = Forms.open(file);
        Forms.press("may be followed by");
        Mouse.click(Widgets.centre(row("EtherClassifier")));
        Keyboard.press("space");
        Forms.fill("Most in sections", "12");
        Mouse.click(Widgets.tab("Supported Classes"));
        Mouse.click(Widgets.centre(row("Ext-Splitter")));
        Forms.fill("Most SplitterOut", "8");
        Screen.capture("profile-supported");
        Mouse.click(Widgets.tab("General"));
        Forms.fill("Largest, in bytes", "1024x");
        Forms.awaitLabel("is not a whole number");
        Screen.capture("profile-general");
        Forms.save(editor);

        FeCapabilities fe = Profiles.capabilities(file);
        assertEquals(
                OptionalLong.of(12),
                fe.parallel(CATALOG.require("EtherClassifier").id())
                        .orElseThrow()
                        .occurrenceLimit());
        assertEquals(
                List.of(new SupportedLfb.PortLimit("SplitterOut", OptionalLong.of(2), OptionalLong.of(8))),
                fe.supported(CATALOG.require("Ext-Splitter").id()).orElseThrow().portLimits());
        assertEquals(Optional.of(new ChunkLimits(OptionalLong.of(64), 1024)), fe.chunkLimits());

        Mouse.click(Widgets.tab("Parallel Sections"));

        Matrix matrix = Widgets.find(Matrix.class, "the matrix", _ -> true);
        Mouse.move(UiThread.call(() -> matrix.cellOf("Ext-Regex", "Ext-Meter")));
        Forms.awaitLabel("but Ext-Meter does not");
        Screen.capture("profile-editor");
        Forms.press("The FE runs parallel sections");
        Forms.save(editor);
        assertEquals(Optional.empty(), Profiles.capabilities(file).parallelLfbs());
    }

    @Test
    void aProfileWithABadSettingIsNotEditedByTheForm() throws Exception {
        Forms.open(Forms.write("profiles", "bad.feprofile", npu().replace("AllowedParallelBefores", "Befores")));
        Forms.awaitLabel("Mend them with Edit as Text");
        Matrix matrix = Widgets.find(Matrix.class, "the matrix", _ -> true);
        assertFalse(UiThread.call(matrix::isEnabled));
        Forms.press("Edit as Text");
        UiThread.until("the text editor", () -> !(Ui.page().getActiveEditor() instanceof ModelEditor));
    }
}
