package org.forces.sirius.editor;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.forces.edit.Edits;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Datapath;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.schema.Port;
import org.forces.model.source.Fault;
import org.forces.sirius.viewpoint.Host;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.overlay.Output;
import org.forces.ui.overlay.Traffic;
import org.forces.validation.Fix;
import org.forces.validation.Problem;

/** Gives the viewpoint's services an open document, and the editor's mouse and status line. */
final class WorkbenchHost implements Host {
    private final DesignDocument document;
    private final List<Consumer<Edits>> pending = new CopyOnWriteArrayList<>();
    private @Nullable IEditorPart editor;

    WorkbenchHost(DesignDocument document) {
        this.document = document;
    }

    void attach(IEditorPart part) {
        editor = part;
    }

    @Override
    public Datapath design() {
        return document.datapath();
    }

    @Override
    public Graph graph() {
        return document.graph();
    }

    @Override
    public FeCapabilities capabilities() {
        return document.capabilities();
    }

    @Override
    public List<Problem> problems() {
        return document.problems();
    }

    @Override
    public String traffic(Endpoint from) {
        String port = graph().output(from).map(Port::name).orElse(from.port());
        return document.overlay()
                .traffic(new Output(from.lfb(), port, from.index()))
                .map(Traffic::label)
                .orElse("");
    }

    @Override
    public void edit(String label, Consumer<Edits> change) {
        pending.add(change);
        Ui.later(() -> {
            List<Consumer<Edits>> changes = List.copyOf(pending);
            pending.clear();
            tell(document.unreadable().map(Fault::toString).orElse(""));
            if (!changes.isEmpty()) {
                Edits edits = new Edits(design(), document.catalog());
                document.edit(label, () -> changes.forEach(each -> each.accept(edits)));
            }
        });
    }

    @Override
    public Point pointer() {
        Object viewer = Reflect.get(Objects.requireNonNull(editor), "getDiagramGraphicalViewer");
        Control canvas = (Control) Reflect.get(viewer, "getControl");
        var mouse = canvas.toControl(canvas.getDisplay().getCursorLocation());
        return onDiagram(viewer, mouse.x, mouse.y);
    }

    /** A place in a GEF viewer's control, past its scrolling and zoom. */
    static Point onDiagram(Object viewer, int x, int y) {
        Object layer = Reflect.get(Reflect.get(viewer, "getContents"), "getFigure");
        Object point = Reflect.get(Reflect.get(Reflect.get(layer, "getBounds"), "getLocation"), "setLocation", x, y);
        Reflect.invoke(layer, "translateToRelative", point);
        return new Point(Reflect.number(point, "x"), Reflect.number(point, "y"));
    }

    @Override
    public void tell(String text) {
        IEditorPart part = editor;
        if (part != null) {
            Ui.later(() -> part.getEditorSite()
                    .getActionBars()
                    .getStatusLineManager()
                    .setErrorMessage(text.isEmpty() ? null : Ui.literal(text)));
        }
    }

    @Override
    public void choose(List<Fix> fixes, Consumer<Fix> chosen) {
        Ui.later(() -> {
            ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                    Ui.shell(), LabelProvider.createTextProvider(fix -> ((Fix) fix).label()));
            dialog.setTitle("Quick Fix");
            dialog.setMessage("Choose a fix:");
            dialog.setHelpAvailable(false);
            dialog.setSize(60, 6);
            dialog.setElements(fixes.toArray());
            if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Fix fix) {
                chosen.accept(fix);
            }
        });
    }
}
