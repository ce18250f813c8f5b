package org.forces.ui.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.model.schema.Catalog;
import org.forces.model.value.Value;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlOptions;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.project.Workspace;
import org.forces.ui.tests.canvas.Drawing;
import org.forces.ui.tests.driver.CleanWorkbench;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.Screen;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The Deploy and Roll Back dialogs, with two remote FEs. */
@ExtendWith({CleanWorkbench.class, Fes.class})
class DeployDialogTest {
    private static final String SPLITTER = "Ext-Splitter.1";

    @Test
    void eachFeGetsItsOwnDesignAndNothingIsSentAfterAChangeOrACancel() throws Exception {
        Drawing split = Studio.example("split");
        Drawing flood = Studio.example("flood");
        Fleet.get().listen(Endpoint.loopback(0), TmlOptions.DEFAULT);
        Process remote = Fes.startSevenAndEight();
        try {
            UiThread.until(
                    "both FEs and designs",
                    () -> Fleet.get().associated().size() == 2
                            && split.document().isChecked());
            deploysADesignToEach(flood, split);
            UiThread.run(() -> {
                Workspace.open(split.document().file());
                split.document().setText(split.document().text().replace(">128<", ">64<"));
            });
            Fes.awaitStatus(split, "Differs from FE 8");
            Studio.command("deploy");
            Widgets.dialog("Deploy");
            Studio.treeItem("split.ChunkSize: 128 -> 64");
            showsAChangeSinceThePreview();
            cancelsWhileTheFeHangs(remote);
            Mouse.click(Widgets.button("Deploy"));
            Studio.awaitNoDialog();
            assertEquals("64", Fes.value(fe(8), SPLITTER, "ChunkSize"));
            rollsBothBack();
        } finally {
            remote.destroyForcibly().waitFor();
        }
    }

    private static void deploysADesignToEach(Drawing flood, Drawing split) {
        String name = split.document().file().getFullPath().makeRelative().toString();
        Studio.command("deploy");
        Widgets.dialog("Deploy");
        Fes.tick("FE 7", "FE 8");
        Studio.awaitLabel("Design for FE 8");
        Studio.choose("Design", name);
        Studio.treeItem("FE 8  ·  " + name);
        Screen.capture("deploy-each");
        Mouse.click(Widgets.button("Deploy"));
        Studio.awaitNoDialog();
        Fes.awaitStatus(flood, "Running on FE 7");
        Fes.awaitStatus(split, "Running on FE 8");
    }

    private static void showsAChangeSinceThePreview() throws IOException {
        new Components(fe(8).association())
                .set(Target.parse(Catalog.builtIn(), SPLITTER).resolve("ChunkSize"), Value.of(96));
        Mouse.click(Widgets.button("Deploy"));
        Studio.awaitMessage("An FE has changed since the preview");
        Studio.treeItem("split.ChunkSize: 96 -> 64");
        assertEquals("96", Fes.value(fe(8), SPLITTER, "ChunkSize"));
    }

    private static void cancelsWhileTheFeHangs(Process remote) throws IOException, InterruptedException {
        Fes.signal("-STOP", remote);
        Mouse.click(Widgets.button("Deploy"));
        Mouse.click(Widgets.button("Cancel"));
        Studio.treeItem("FE 8 holds the old design");
        Fes.signal("-CONT", remote);
        Screen.capture("deploy-cancelled");
        assertEquals("96", Fes.value(fe(8), SPLITTER, "ChunkSize"));
    }

    private static void rollsBothBack() throws IOException {
        Studio.command("rollBack");
        Widgets.dialog("Roll Back");
        Fes.tick("FE 7");
        Studio.awaitMessage("all 2 FEs commit");
        Mouse.click(Widgets.button("Roll Back"));
        Studio.awaitNoDialog();
        assertEquals("96", Fes.value(fe(8), SPLITTER, "ChunkSize"));
        assertEquals("{}", Fes.value(fe(7), "FEObject.1", "LFBTopology"));
    }

    private static Fe fe(int id) {
        return Fleet.get().all().stream()
                .filter(fe -> fe.id() == id)
                .findFirst()
                .orElseThrow();
    }
}
