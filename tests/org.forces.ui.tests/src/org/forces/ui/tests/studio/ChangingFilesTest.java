package org.forces.ui.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolItem;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.ui.build.Markers;
import org.forces.ui.build.Nature;
import org.forces.ui.project.Workspace;
import org.forces.ui.tests.canvas.Drawing;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs among the files that they name, and files that change under the Studio. */
@ExtendWith(CleanWorkbench.class)
class ChangingFilesTest {
    private static final String ROUTES =
            "<lfb name=\"routes\" class=\"IPv4UcastLPM\"><table path=\"IPv4PrefixTable\" file=\"%s\"/></lfb>";
    private static final String LIBRARY = """
    <LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="Acme">
      <LFBClassDefs><LFBClassDef LFBClassID="70001"><name>%s</name><version>1.0</version></LFBClassDef></LFBClassDefs>
    </LFBLibrary>
    """;

    @Test
    void theBuilderChecksAClosedDesignAgainWhenItsLibraryOrTableChanges() throws CoreException {
        IProject project = Studio.project();
        write(project, "acme.lfb", LIBRARY.formatted("Other"));
        write(project, "routes.csv", "IPv4Address,Prefixlen\n10.0.0.0,8\n");
        IFile design = write(
                project,
                "closed.datapath",
                design("<library location=\"acme.lfb\"/><lfb name=\"shape\" class=\"Shaper\"/>"
                        + ROUTES.formatted("routes.csv")));
        awaitMessage(design, "which no library defines", true);
        write(project, "acme.lfb", LIBRARY.formatted("Shaper"));
        awaitMessage(design, "which no library defines", false);
        write(project, "routes.csv", "IPv4Address,Prefixlen\n10.0.0.0,eight\n");
        awaitMessage(design, "eight", true);
        write(project, "routes.csv", "IPv4Address,Prefixlen\n10.0.0.0,16\n");
        awaitMessage(design, "eight", false);
        project.delete(true, null);
    }

    @Test
    void anImportedProjectGetsTheBuilderAndKeepsItsNatures(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("a.datapath"), design("<lfb name=\"x\" class=\"Absent\"/>"));
        Path file = Files.writeString(
                folder.resolve(".project"),
                "<projectDescription><name>imported</name><natures><nature>other.nature</nature></natures></projectDescription>");
        IProject project = Workspace.root().getProject("imported");
        project.create(project.getWorkspace().loadProjectDescription(IPath.fromPath(file)), null);
        project.open(null);
        awaitMessage(project.getFile("a.datapath"), "Absent", true);
        assertEquals(
                Set.of("other.nature", Nature.ID),
                Set.of(project.getDescription().getNatureIds()));
        project.delete(false, true, null);
    }

    @Test
    void aChangeOnDiskAsksBeforeItReplacesUnsavedEdits() throws IOException {
        Drawing drawing = Studio.example("split");
        String saved = drawing.text();
        String edited = saved.replace(">128<", ">64<");
        UiThread.run(() -> drawing.document().setText(edited));
        answerAChange(drawing, saved.replace(">128<", ">256<"), "Keep My Edits");
        assertEquals(edited, drawing.text());

        answerAChange(drawing, saved.replace(">128<", ">1024<"), "Reload");
        drawing.until(
                "the reload",
                _ -> drawing.document().text().contains(">1024<")
                        && !drawing.document().isDirty());
        UiThread.run(() -> drawing.document().editingDomain().getCommandStack().undo());
        assertTrue(drawing.text().contains(">64<"));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 1500})
    void aRowOfACsvTableIsRemovedAndTheFileLeftAlone(int rows) throws Exception {
        IProject project = Studio.project();
        String csv = IntStream.range(0, rows)
                .mapToObj(n -> "10.0." + n / 256 + "." + n % 256 + ",32,a note\n")
                .collect(Collectors.joining("", "IPv4Address,Prefixlen,Note\n", ""));
        IFile source = write(project, "routes.csv", csv);
        IFile design = write(project, "routes.datapath", design(ROUTES.formatted("routes.csv")));
        UiThread.run(() -> Workspace.open(design));
        Drawing drawing = Drawing.active();
        Mouse.click(drawing.node("routes"));
        Studio.awaitLabel(String.format("%,d rows", rows));
        Table table = Studio.field(Table.class, "IPv4PrefixTable");
        Mouse.click(Widgets.centre(UiThread.call(() -> table.getItem(0))));
        UiThread.until("the selection", () -> table.getSelectionCount() == 1);
        // Showing the table may have scrolled its tools out of sight.
        ToolItem remove = Widgets.find(
                ToolItem.class,
                "the tool",
                item -> "Remove the selected rows of IPv4PrefixTable".equals(item.getToolTipText()));
        UiThread.run(() -> remove.notifyListeners(SWT.Selection, new Event()));
        Widgets.dialog("Remove Rows");
        Screen.capture("remove-rows");
        Mouse.click(Widgets.button("Remove"));
        Studio.awaitLabel(String.format("%,d rows", rows - 1));
        UiThread.until(
                "row 1 at the top",
                () -> Widgets.all(TableItem.class).stream()
                        .anyMatch(item -> item.getParent().indexOf(item) == 0
                                && item.getText(0).equals("1")
                                && item.getText(1).equals("10.0.0.1")));
        assertEquals(rows > 1000, drawing.text().contains("file=\"routes-IPv4PrefixTable.csv\""));
        assertEquals(csv, source.readString());

        UiThread.run(() -> drawing.document().editingDomain().getCommandStack().undo());
        Studio.awaitLabel(String.format("%,d rows", rows));
    }

    private static void answerAChange(Drawing drawing, String text, String answer) throws IOException {
        Output.save(drawing.document().path(), FileKind.DESIGN, text);
        Widgets.dialog("File Changed");
        Mouse.click(Widgets.button(answer));
        Studio.awaitNoDialog();
    }

    private static String design(String elements) {
        return "<datapath xmlns=\"urn:forces-studio:datapath:1\" name=\"test\">" + elements + "</datapath>";
    }

    private static IFile write(IProject project, String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    private static void awaitMessage(IFile file, String part, boolean present) {
        UiThread.until(
                (present ? "a" : "no") + " problem with " + part,
                () -> present
                        == Stream.of(file.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO))
                                .anyMatch(marker ->
                                        marker.getAttribute(IMarker.MESSAGE, "").contains(part)));
    }
}
