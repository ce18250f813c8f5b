package org.forces.sirius.editor;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.forces.edit.Edits;
import org.forces.edit.diagram.SectionShape;
import org.forces.edit.diagram.Shape;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Lfb;
import org.forces.sirius.viewpoint.EditServices;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.design.DesignEditor;
import org.forces.ui.design.EditorBinding;
import org.forces.ui.widgets.Buttons;

/** Keeps one Sirius diagram editor and its design in step, until the editor closes. UI thread. */
final class SiriusEditor implements DesignEditor {
    private static final String AUTO_LAYOUT = "org.forces.canvas.layout";
    private static final Map<DesignDocument, SiriusEditor> OPEN = new HashMap<>();

    private final DesignDocument document;
    private final Session session;
    private final IEditorPart part;
    private final Notation notation;
    private final Consumer<DesignDocument.Event> documentListener = this::documentChanged;
    private final Runnable overlayListener = this::updateSoon;
    private boolean updating;
    private boolean scheduled;
    private boolean closed;

    private SiriusEditor(DesignDocument document) throws CoreException {
        this.document = document;
        WorkbenchHost host = new WorkbenchHost(document);
        session = new Session(document.file().getName(), host);
        session.saveBy(this::save);
        EObject diagram = session.views();
        notation = new Notation(diagram, session.mirror());
        session.change(notation::place);
        part = session.openEditor();
        host.attach(part);
        LinkDragging.install(Reflect.get(part, "getDiagramGraphicalViewer"), session.mirror(), host);
        diagram.eAdapters().add(new EContentAdapter() {
            @Override
            public void notifyChanged(@Nullable Notification notification) {
                super.notifyChanged(notification);
                if (!updating && notification != null && !notification.isTouch()) {
                    Ui.later(SiriusEditor.this::updateSoon);
                }
            }
        });
    }

    static void open(DesignDocument document) throws CoreException {
        SiriusEditor editor = OPEN.get(document);
        if (editor == null) {
            editor = new SiriusEditor(document);
            OPEN.put(document, editor);
            editor.start();
        }
        editor.part.getSite().getPage().activate(editor.part);
    }

    static Optional<SiriusEditor> of(Object part) {
        return OPEN.values().stream().filter(editor -> editor.part == part).findFirst();
    }

    @Override
    public DesignDocument document() {
        return document;
    }

    @Override
    @NonNullByDefault({})
    public void reveal(String lfb) {
        session.select(part, notation.elementsOf(lfb));
    }

    @Override
    @NonNullByDefault({})
    public @Nullable EObject elementOf(Object selected) {
        Object view = Reflect.invoke(selected, "getModel");
        return view instanceof EObject
                ? session.mirror().original(Notation.copyBehind(view)).orElse(null)
                : null;
    }

    private void start() {
        DesignDocument.acquire(document.file());
        document.addListener(documentListener);
        document.overlay().addListener(overlayListener);
        new EditorBinding(part, document);
        Closing.watch(part, this::close);
        update();
        // The part became active before it could be told from other Sirius editors.
        ISelectionProvider selection = part.getSite().getSelectionProvider();
        selection.setSelection(selection.getSelection());
        selection.addSelectionChangedListener(_ -> Ui.later(() -> narrow(selection)));
        part.getSite()
                .getService(IHandlerService.class)
                .activateHandler(
                        AUTO_LAYOUT,
                        new ActionHandler(Buttons.action(
                                "Auto Layout",
                                () -> new EditServices()
                                        .autoLayout(session.mirror().root()))));
    }

    /** Sirius selects all that an edit creates. Ports and sections among it would disable Delete. */
    private void narrow(ISelectionProvider selection) {
        if (!closed && selection.getSelection() instanceof IStructuredSelection all && all.size() > 1) {
            List<?> kept = Stream.of(all.toArray())
                    .filter(editPart ->
                            shapeOf(editPart).filter(Shape.class::isInstance).isPresent())
                    .toList();
            if (kept.size() < all.size()) {
                selection.setSelection(new StructuredSelection(kept));
            }
        }
    }

    private Optional<Object> shapeOf(Object editPart) {
        return Reflect.invoke(editPart, "getModel") instanceof EObject view
                ? session.mirror().shape(Notation.copyBehind(view))
                : Optional.empty();
    }

    private void documentChanged(DesignDocument.Event event) {
        if (event == DesignDocument.Event.MODEL) {
            session.forgetValidation();
        }
        updateSoon();
    }

    private void updateSoon() {
        if (!scheduled) {
            scheduled = true;
            Ui.later(() -> {
                scheduled = false;
                if (!closed) {
                    update();
                }
            });
        }
    }

    private void update() {
        Map<Lfb, Point> moved = notation.moved();
        if (!moved.isEmpty()) {
            Edits edits = new Edits(document.datapath(), document.catalog());
            document.edit("Move", () -> {
                edits.keepPlaces(session.mirror().diagram());
                moved.forEach(edits::move);
            });
        }
        updating = true;
        try {
            session.refresh(document.file().getName(), document.catalog(), notation::place);
            // The commit may have made Sirius adjust ports and links.
            session.change(notation::place);
            letClicksThroughSections();
            session.setDirty(document.isDirty());
        } finally {
            updating = false;
        }
    }

    /** A section is only shading: GEF must not take it for something to select or to drop into. */
    private void letClicksThroughSections() {
        Map<?, ?> partsByFigure =
                (Map<?, ?>) Reflect.get(Reflect.get(part, "getDiagramGraphicalViewer"), "getVisualPartMap");
        partsByFigure
                .values()
                .removeIf(editPart ->
                        shapeOf(editPart).filter(SectionShape.class::isInstance).isPresent());
    }

    /** Sirius may call this on another thread. */
    private boolean save() {
        return PlatformUI.getWorkbench().getDisplay().syncCall(() -> {
            try {
                if (!closed && document.isDirty()) {
                    document.save();
                }
                return true;
            } catch (IOException | IllegalArgumentException e) {
                Ui.refuse("Save", Ui.reason(e));
                return false;
            }
        });
    }

    private void close() {
        closed = true;
        OPEN.remove(document);
        document.removeListener(documentListener);
        document.overlay().removeListener(overlayListener);
        document.release();
        Ui.later(session::close);
    }
}
