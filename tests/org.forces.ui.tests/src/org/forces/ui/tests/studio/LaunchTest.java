package org.forces.ui.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.junit.jupiter.api.io.TempDir;

/** FEs that are launched with no design, and then given one. */
@ExtendWith({CleanWorkbench.class, Fes.class})
class LaunchTest {
    private static final Path PLUGIN = Path.of(System.getProperty("forces.checkout"), "examples/plugin");

    @Test
    void aBareFeIsComparedWithTheDesignInFront() {
        Drawing drawing = Studio.example("flood");
        Studio.command("launch");
        Fe fe = awaitFe();
        Studio.command("compare");
        Fes.awaitStatus(drawing, "Differs from " + fe);
        assertTrue(
                UiThread.call(() -> drawing.document().overlay().drift().lfbs().containsKey("merge")));
    }

    @Test
    void anFeFromTheLaunchDialogLoadsAPluginsClassAndRunsIt(@TempDir Path jars) throws Exception {
        build(jars);
        Path folder = Workspace.path(Studio.project());
        Files.copy(PLUGIN.resolve("VlanTag.xml"), folder.resolve("VlanTag.xml"));
        Path design = Files.copy(PLUGIN.resolve("tag.datapath"), folder.resolve("tag.datapath"));
        UiThread.run(() -> Workspace.open(design));
        Drawing drawing = Drawing.active();

        Studio.command("configurations");
        Widgets.dialog("Run Configurations");
        Studio.fill("Further options", "--plugins " + jars);
        Screen.capture("launch-dialog");
        Mouse.click(Widgets.button("Run"));
        Studio.awaitNoDialog();
        Fe fe = awaitFe();
        Studio.command("compare");
        Fes.awaitStatus(drawing, fe + " cannot run the design");

        Studio.command("loadClass");
        Widgets.dialog("Load a Class");
        Studio.enter("Class", "Ext-VlanTag");
        Studio.awaitNoDialog();
        Fes.awaitStatus(drawing, "Differs from " + fe);
        Studio.command("deploy");
        Widgets.dialog("Deploy");
        Mouse.click(Widgets.button("Deploy"));
        Studio.awaitNoDialog();
        Fes.awaitStatus(drawing, "Running on " + fe);
        Screen.capture("plugin");
    }

    private static Fe awaitFe() {
        UiThread.until("an FE", () -> !Fleet.get().associated().isEmpty());
        return Fleet.get().associated().getFirst();
    }

    private static void build(Path jars) throws IOException, InterruptedException {
        ProcessBuilder build = new ProcessBuilder(PLUGIN.resolve("build").toString(), jars.toString()).inheritIO();
        build.environment().put("JAVA_HOME", System.getProperty("java.home"));
        build.environment().put("FORCES_JAR", System.getProperty("forces.home") + "/forces.jar");
        assertEquals(0, build.start().waitFor());
    }
}
