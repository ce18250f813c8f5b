package org.forces.canvas.actions;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.forces.canvas.tools.Adding;
import org.forces.canvas.tools.Editing;
import org.forces.canvas.tools.Finding;
import org.forces.canvas.tools.Fixing;
import org.forces.canvas.tools.Linking;
import org.forces.canvas.tools.Renaming;
import org.forces.canvas.view.DiagramView;
import org.forces.canvas.view.Selection;
import org.forces.canvas.view.Viewport;
import org.forces.edit.diagram.Hit;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.SectionShape;
import org.forces.edit.diagram.Shape;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.Alignment;

/** Every command of the diagram: when it is possible, what it does, and its place in the context menu. */
public final class DiagramActions {
    private static final String OURS = "org.forces.canvas.";
    private static final String EDIT = "org.eclipse.ui.edit.";

    private final Editing editing;
    private final DiagramView view;
    private final Selection selection;
    private final Handlers handlers;

    public DiagramActions(IEditorSite site, Editing editing, Runnable togglePalette) {
        this.editing = editing;
        view = editing.view();
        selection = view.selection();
        handlers = new Handlers(site);
        handleEditing();
        handleClipboard();
        handleArranging();
        handleLooking();
        handlers.handle(OURS + "palette", togglePalette);
        handlers.offerToViews(
                OURS + "zoomIn", OURS + "zoomOut", OURS + "actualSize", OURS + "fit", OURS + "layout", OURS + "export");
        view.canvas().addDisposeListener(_ -> handlers.setActive(false));
        handlers.updateEnablement();
        view.onContent(handlers::updateEnablement);
        view.onSelection(handlers::updateEnablement);

        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        view.canvas().setMenu(menu.createContextMenu(view.canvas()));
        view.canvas().addListener(SWT.MenuDetect, this::selectUnderMenu);
        site.registerContextMenu(menu, site.getSelectionProvider(), false);
    }

    public void setActive(boolean active) {
        handlers.setActive(active);
    }

    public void updateEnablement() {
        handlers.updateEnablement();
    }

    private void handleEditing() {
        Sectioning sections = new Sectioning(editing);
        handlers.handle(OURS + "add", () -> new Adding(editing).ask(""));
        handleOne("link", NodeShape.class, new Linking(editing)::ask);
        handleOne("rename", NodeShape.class, node -> Renaming.begin(editing, node));
        handleOne("fix", Shape.class, new Fixing(editing)::ask);
        handlers.handle(EDIT + "delete", () -> !selection.shapes().isEmpty(), this::delete);
        handlers.handle(OURS + "wrap", this::hasNodes, sections::askToWrap);
        handlers.handle(OURS + "branches", () -> sections.selected().isPresent(), sections::askForBranches);
    }

    private void handleClipboard() {
        Copying copying = new Copying(editing);
        handlers.handle(EDIT + "copy", this::hasNodes, copying::copy);
        handlers.handle(EDIT + "paste", copying::paste);
        handlers.handle(OURS + "duplicate", this::hasNodes, copying::duplicate);
        handlers.handle(EDIT + "cut", this::hasNodes, () -> {
            copying.copy();
            delete();
        });
    }

    private void handleArranging() {
        handlers.handle(OURS + "layout", view::isReady, () -> new Arranging(editing).start());
        for (Alignment way : Alignment.values()) {
            handlers.handle(
                    alignCommand(way),
                    () -> selection.nodes().size() > 1,
                    () -> editing.move("Align", way.apply(selection.nodes())));
        }
    }

    private void handleLooking() {
        Viewport viewport = view.viewport();
        Finding finding = new Finding(editing);
        handlers.handle(OURS + "zoomIn", () -> viewport.zoomTo(viewport.zoom() * Viewport.STEP));
        handlers.handle(OURS + "zoomOut", () -> viewport.zoomTo(viewport.zoom() / Viewport.STEP));
        handlers.handle(OURS + "actualSize", () -> viewport.zoomTo(1));
        handlers.handle(OURS + "fit", view::fit);
        handlers.handle(OURS + "export", view::isReady, () -> new Exporting(editing).ask());
        handlers.handle(OURS + "nextProblem", finding::nextProblem);
        handlers.handle(OURS + "nextLink", () -> selection.shapes().size() == 1, finding::nextLink);
        handleOne("describe", Shape.class, finding::describe);
        handlers.handle(EDIT + "findReplace", finding::ask);
        handlers.handle(
                EDIT + "selectAll", () -> selection.set(view.diagram().shapes().toList()));
    }

    private <T extends Shape> void handleOne(String command, Class<T> kind, Consumer<T> body) {
        handlers.handle(
                OURS + command,
                () -> selection.only(kind).isPresent(),
                () -> selection.only(kind).ifPresent(body));
    }

    private boolean hasNodes() {
        return !selection.nodes().isEmpty();
    }

    private void delete() {
        editing.edit(
                "Delete",
                edits -> edits.delete(
                        selection.shapes().stream().map(Shape::element).toList()));
    }

    private static String alignCommand(Alignment way) {
        return OURS + "align." + way.name().toLowerCase(Locale.ROOT);
    }

    private void selectUnderMenu(Event event) {
        if (event.detail == SWT.MENU_MOUSE) {
            var pixel = view.canvas().toControl(event.x, event.y);
            Point at = view.viewport().toDiagram(pixel.x, pixel.y);
            Hit hit = view.hit(at);
            Optional<Shape> shape = hit.shape().or(() -> hit.sectionTitle().map(SectionShape::splitter));
            if (shape.filter(selection::has).isEmpty()) {
                selection.set(shape.stream().toList());
            }
            view.pinPlaceForNew(at);
        }
    }

    /** Only what is possible is offered. */
    private void fill(IMenuManager menu) {
        if (selection
                .only(Shape.class)
                .filter(shape -> !view.marks().problems(shape).isEmpty())
                .isPresent()) {
            group(menu, OURS + "fix");
        }
        group(menu, OURS + "add", OURS + "link", OURS + "rename");
        group(menu, EDIT + "cut", EDIT + "copy", EDIT + "paste", OURS + "duplicate", EDIT + "delete");
        group(menu, OURS + "wrap", OURS + "branches");
        group(menu, OURS + "layout", OURS + "fit", OURS + "export");
        MenuManager align = new MenuManager("Align");
        group(
                align,
                Stream.of(Alignment.values()).map(DiagramActions::alignCommand).toArray(String[]::new));
        menu.add(align);
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private void group(IMenuManager menu, String... commands) {
        menu.add(new Separator());
        Stream.of(commands).map(handlers::action).filter(IAction::isEnabled).forEach(menu::add);
    }
}
