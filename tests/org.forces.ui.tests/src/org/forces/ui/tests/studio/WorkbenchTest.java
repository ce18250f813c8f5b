package org.forces.ui.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.TreeItem;
import org.forces.model.files.Profiles;
import org.forces.ui.Ui;
import org.forces.ui.build.Markers;
import org.forces.ui.project.Examples;
import org.forces.ui.project.Workspace;
import org.forces.ui.tests.canvas.Drawing;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.forces.ui.welcome.WelcomePage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class WorkbenchTest {
    private static final String UNWIRED = "<link from=\"ttl.ExceptionOut\" to=\"merge.InvalidIn[1]\"/>";

    @Test
    void theWizardCopiesAnExampleIntoANewProjectAndOpensIt() {
        UiThread.run(WelcomePage::open);
        Mouse.click(Widgets.button("New Project..."));
        Widgets.dialog("New ForCES Project");
        Mouse.click(Widgets.centre(Widgets.find(
                TableItem.class, "the example", item -> item.getText().equals("Example: split"))));
        Screen.capture("new-project");
        Mouse.click(Widgets.button("Finish"));

        Drawing drawing = Drawing.active();
        assertTrue(drawing.names().contains("scan1"));
        assertEquals(List.of(), drawing.problems());
        assertTrue(Workspace.root().getProject("split").getFile("traffic.pcap").exists());
    }

    @Test
    void aNewDesignIsEmptyAndLiesBesideTheOneBeingEdited() {
        Drawing first = Studio.example("flood");
        Mouse.click(first.node("ttl"));
        Keyboard.press("ctrl+n");
        Widgets.find(TreeItem.class, "the wizards", item -> item.getText().equals("ForCES"));
        Keyboard.type("Design");
        Mouse.doubleClick(Studio.treeItem("Design"));
        Widgets.dialog("New Design");
        Mouse.click(Widgets.button("Finish"));
        UiThread.until(
                "the new design", () -> Ui.page().getActiveEditor().getTitle().equals("untitled.datapath"));

        Drawing second = Drawing.active();
        assertEquals(
                first.document().path().resolveSibling("untitled.datapath"),
                second.document().path());
        assertEquals(List.of(), second.names());
        assertEquals(List.of(), second.problems());
    }

    @Test
    void aProblemIsMarkedAsItIsMadeAndItsQuickFixMendsIt() throws CoreException {
        Drawing drawing = Studio.example("flood");
        IFile file = drawing.document().file();
        Mouse.click(drawing.link("ttl.ExceptionOut"));
        Keyboard.press("Delete");
        Studio.awaitMarkers(file, "parallel.invalid-unwired");

        IMarker marker = file.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO)[0];
        assertTrue(drawing.text()
                .lines()
                .toList()
                .get(marker.getAttribute(IMarker.LINE_NUMBER, 0) - 1)
                .contains("name=\"ttl\""));
        Mouse.click(Widgets.tab("Problems"));
        TreeItem line = Widgets.find(
                TreeItem.class, "the problem", item -> marker.equals(Adapters.adapt(item.getData(), IMarker.class)));
        // Other tests' designs have problems too, so the line may be out of sight.
        UiThread.run(() -> {
            line.getParent().setFocus();
            line.getParent().setSelection(line);
            line.getParent().notifyListeners(SWT.Selection, new Event());
        });
        Screen.capture("problems");
        Keyboard.press("ctrl+1");
        Widgets.dialog("Quick Fix");
        Mouse.click(Widgets.button("Finish"));
        Studio.awaitMarkers(file);
        assertTrue(drawing.text().contains(UNWIRED));
        assertEquals(List.of("ttl"), drawing.selectedNames());
    }

    @Test
    void theBuilderChecksClosedDesignsAgainWhenTheirProfileChanges() throws Exception {
        IProject project = Studio.project();
        IFile design = Examples.named("flood").orElseThrow().copyTo(project);
        IFile profile = project.getFile("fe.feprofile");
        Profiles.write("java", Profiles.javaFe(), Workspace.path(profile));
        profile.refreshLocal(IResource.DEPTH_ZERO, null);
        String text = design.readString().replace("name=\"flood\"", "name=\"flood\" profile=\"fe.feprofile\"");
        design.setContents(text.replace(UNWIRED, "").getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        Studio.awaitMarkers(design, "parallel.invalid-unwired");
        design.setContents(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        Studio.awaitMarkers(design);

        profile.setContents("<profile name=\"plain\"/>".getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        Studio.awaitMarkers(design, "parallel.unsupported");
        project.delete(true, null);
    }

    @Test
    void aFileOutsideTheWorkspaceOpensWithMarkersAndFollowsTheDisk(@TempDir Path folder) throws Exception {
        String good = Examples.named("flood").orElseThrow().designText();
        Path file = Files.writeString(folder.resolve("outside.datapath"), good.replace(UNWIRED, ""));
        UiThread.run(() -> Workspace.open(file));
        Drawing drawing = Drawing.active();
        Studio.awaitMarkers(drawing.document().file(), "parallel.invalid-unwired");

        Files.writeString(file, good.replace(UNWIRED, "\n<<<<<<< HEAD\n=======\n" + UNWIRED + "\n>>>>>>> other"));
        Studio.awaitMarkers(drawing.document().file(), "file.syntax");
        assertTrue(drawing.text().contains("<<<<<<< HEAD"));

        Files.writeString(file, good);
        Studio.awaitMarkers(drawing.document().file());
        assertFalse(drawing.look(_ -> drawing.document().isDirty()));
        try (Stream<Path> beside = Files.list(folder)) {
            assertEquals(List.of(file), beside.toList());
        }
        drawing.document().file().delete(true, null);
        assertTrue(Files.exists(file), "removing the link leaves the file");
    }

    @Test
    void theMenuBarHoldsOnlyOurMenus() {
        Studio.example("flood");
        List<String> menus =
                UiThread.call(() -> Stream.of(Widgets.window().getMenuBar().getItems())
                        .map(item -> item.getText().replace("&", ""))
                        .toList());
        assertEquals(List.of("File", "Edit", "Diagram", "FE", "Window", "Help"), menus);
    }
}
