package org.forces.ui.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewPart;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.model.schema.Catalog;
import org.forces.ui.Ui;
import org.forces.ui.build.ProblemsView;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.tests.canvas.Drawing;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Real FEs for the Studio's tests. As an extension, it leaves the next test none. Test thread. */
final class Fes implements AfterEachCallback {
    @Override
    public void afterEach(ExtensionContext context) {
        Fleet.get().stopListening();
        UiThread.run(() -> {
            Fleet.get().all().forEach(Fleet.get()::remove);
            Ui.page().hideView(Ui.page().findViewReference("org.forces.ui.live.trace"));
            Ui.show(ProblemsView.ID, IViewPart.class);
        });
    }

    /** One process with FE 7 and FE 8, which come to the Studio's listener. The caller ends it. */
    static Process startSevenAndEight(String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of("fe --id 7 --count 2 --end-with-stdin --quiet --ce".split(" ")));
        command.addFirst(Path.of(System.getProperty("forces.home"), "forces").toString());
        command.add(Fleet.get().listeningOn().orElseThrow().toString());
        command.addAll(List.of(options));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** Toggles FEs in the dialog of a deploy or rollback. */
    static void tick(String... names) {
        for (String name : names) {
            select(name);
            Keyboard.press("space");
        }
    }

    static void select(String name) {
        Mouse.click(Widgets.centre(
                Widgets.find(TableItem.class, name, item -> item.getText().equals(name))));
    }

    static String value(Fe fe, String lfb, String path) throws IOException {
        return new Components(fe.association())
                .get(Target.parse(Catalog.builtIn(), lfb).resolve(path))
                .toString();
    }

    static void awaitStatus(Drawing drawing, String start) {
        UiThread.until(
                "the status " + start,
                () -> drawing.document().overlay().status().startsWith(start));
    }

    static void signal(String signal, Process process) throws IOException, InterruptedException {
        assertEquals(
                0,
                new ProcessBuilder("kill", signal, Long.toString(process.pid()))
                        .start()
                        .waitFor());
    }
}
