package org.forces.ui.tests.canvas;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.forces.canvas.DatapathEditor;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.geometry.Box;
import org.forces.model.graph.Endpoint;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.project.Workspace;
import org.forces.ui.tests.driver.Keyboard;
import org.forces.ui.tests.driver.Mouse;
import org.forces.ui.tests.driver.UiThread;
import org.forces.ui.tests.driver.Widgets;
import org.forces.validation.Problem;

/** A design that is open in the editor: where its parts are on the screen, and what it holds. Test thread. */
public final class Drawing {
    private static final AtomicInteger FILES = new AtomicInteger();

    private final DatapathEditor editor;

    private Drawing(DatapathEditor editor) {
        this.editor = editor;
    }

    /** Opens a new file that holds the given elements. */
    public static Drawing of(String elements) {
        return ofText(
                "design" + FILES.incrementAndGet(),
                "<datapath xmlns=\"urn:forces-studio:datapath:1\">\n" + elements + "</datapath>\n");
    }

    /** Opens a copy of an example, given by its path below {@code examples}, with the files beside it. */
    public static Drawing example(String path) {
        Path original = Path.of(System.getProperty("forces.checkout"), "examples", path);
        UiThread.run(() -> {
            IProject project = Workspace.project("Example" + FILES.incrementAndGet());
            try (Stream<Path> files = Files.list(original.getParent())) {
                for (Path file : files.toList()) {
                    Files.copy(file, Workspace.path(project).resolve(file.getFileName()));
                }
            }
            project.refreshLocal(IResource.DEPTH_ONE, null);
            Workspace.open(project.getFile(original.getFileName().toString()));
        });
        return active();
    }

    public static Drawing ofText(String name, String text) {
        UiThread.run(() -> {
            IProject project = Workspace.project("Drawings");
            Files.writeString(Workspace.path(project).resolve(name + ".datapath"), text);
            project.refreshLocal(IResource.DEPTH_ONE, null);
            Workspace.open(project.getFile(name + ".datapath"));
        });
        return active();
    }

    /** The design in the editor that is in front. */
    public static Drawing active() {
        UiThread.until(
                "the editor",
                () -> Ui.page().getActiveEditor() instanceof DatapathEditor editor
                        && editor.view().isReady());
        UiThread.settle();
        return new Drawing(UiThread.call(() -> (DatapathEditor) Ui.page().getActiveEditor()));
    }

    /** Runs a command as its menu item would. It may open a dialog, so this does not wait for its end. */
    public static void command(String id) {
        Ui.later(() -> SafeRunner.run(() -> {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
        }));
        UiThread.settle();
    }

    public DesignDocument document() {
        return editor.document();
    }

    /** Asks the view something on the UI thread. */
    public <T> T look(Function<DiagramView, T> question) {
        return UiThread.call(() -> question.apply(editor.view()));
    }

    public void until(String what, Predicate<DiagramView> condition) {
        UiThread.until(what, () -> condition.test(editor.view()));
    }

    /** A point of the canvas, by fractions of its width and height. */
    public Point spot(double across, double down) {
        return look(view -> view.canvas().toDisplay((int) (view.canvas().getSize().x * across), (int)
                (view.canvas().getSize().y * down)));
    }

    /** The middle of a node's header. */
    public Point node(String name) {
        Box box = bounds(name);
        return onScreen(box.corner().plus(box.width() / 2, Face.HEADER / 2));
    }

    public Point pin(String endpoint) {
        return onScreen(look(view -> pin(view, endpoint).at()));
    }

    /** The middle of the link that leaves an output. */
    public Point link(String output) {
        return onScreen(
                look(view -> pin(view, output).links().getFirst().route().middle()));
    }

    public Point badge(String name) {
        return onScreen(look(view -> node(view, name).badgeBounds().centre()));
    }

    public Box bounds(String name) {
        return look(view -> node(view, name).bounds());
    }

    public List<String> names() {
        return look(view ->
                view.diagram().nodes().stream().map(node -> node.face().name()).toList());
    }

    public List<String> selectedNames() {
        return look(view -> view.selection().nodes().stream()
                .map(node -> node.face().name())
                .sorted()
                .toList());
    }

    /** Each as {@code from -> to}. */
    public Set<String> links() {
        return look(
                _ -> document().graph().links().stream().map(Object::toString).collect(Collectors.toSet()));
    }

    /** Waits until these links are among the design's. */
    public void awaitLinks(String... links) {
        until(
                List.of(links).toString(),
                _ -> document().graph().links().stream()
                        .map(Object::toString)
                        .toList()
                        .containsAll(List.of(links)));
    }

    public String text() {
        return look(_ -> document().text());
    }

    /** The words of the tooltip or explanation that is showing. */
    public String awaitCallout() {
        until("a callout", view -> view.callout().isPresent());
        return look(view -> view.callout().orElseThrow().lines().toString());
    }

    /** The codes of the problems, once the design as it now is has been checked. */
    public List<String> problems() {
        until("the check", _ -> document().isChecked());
        return look(_ -> document().problems().stream().map(Problem::code).toList());
    }

    /** Drags a class out of the palette, searching for it first. */
    public void dragIn(String className, Point to) {
        Mouse.drag(inPalette(className), to);
    }

    public void search(String words) {
        Text search = Widgets.find(
                Text.class, "the palette", text -> text.getMessage().equals("Search classes"));
        UiThread.run(() -> search.setText(words));
    }

    private Point inPalette(String className) {
        search(className);
        return Widgets.centre(Widgets.find(
                TableItem.class, className, item -> item.getText().equals(className) && item.getBounds().y > 0));
    }

    /** Renames the selected LFB from the keyboard. */
    public void rename(String name) {
        Keyboard.press("F2");
        choose(name);
    }

    /** Types into the field that has just opened on the canvas, and presses Enter. */
    public void choose(String words) {
        until("a field on the canvas", view -> view.canvas().getDisplay().getFocusControl() instanceof Text);
        Keyboard.type(words);
        Keyboard.press("Return");
        until("the field to close", view -> view.canvas().getChildren().length == 0);
    }

    public void connect(String from, String to) {
        Mouse.drag(pin(from), pin(to));
    }

    public Point onScreen(org.forces.edit.geometry.Point point) {
        return look(view -> view.canvas()
                .toDisplay(
                        view.viewport().toControl(point).x(),
                        view.viewport().toControl(point).y()));
    }

    static NodeShape node(DiagramView view, String name) {
        return view.diagram().nodes().stream()
                .filter(node -> node.face().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no node " + name));
    }

    static Pin pin(DiagramView view, String endpoint) {
        return node(view, Endpoint.parse(endpoint).lfb()).pins().stream()
                .filter(pin -> pin.endpoint().toString().equals(endpoint))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no pin " + endpoint));
    }
}
