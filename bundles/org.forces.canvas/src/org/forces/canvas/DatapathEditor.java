package org.forces.canvas;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.forces.canvas.outline.OutlinePage;
import org.forces.canvas.source.SourcePage;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.diagram.NodeShape;
import org.forces.model.design.DesignFactory;
import org.forces.model.resource.ModelFiles;
import org.forces.ui.Ui;
import org.forces.ui.build.Markers;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.design.DesignDocument.Event;
import org.forces.ui.design.DesignEditor;
import org.forces.ui.design.EditorBinding;
import org.forces.ui.properties.PropertiesView;

/** Edits a design as a diagram or as text. Both pages show one {@link DesignDocument}. */
public final class DatapathEditor extends MultiPageEditorPart implements DesignEditor, IGotoMarker {
    public static final String ID = "org.forces.canvas.editor";

    private static final int DIAGRAM = 0;
    private static final int SOURCE = 1;

    private final Consumer<Event> listener = this::documentChanged;
    private final Runnable overlayListener = () -> view().overlayChanged();
    private @Nullable DesignDocument document;
    private @Nullable DiagramPage diagram;
    private @Nullable SourcePage source;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        IFile file = ResourceUtil.getFile(input);
        if (file == null) {
            throw new PartInitException(input.getName() + " is outside the workspace. Open it with File > Open.");
        }
        setSite(site);
        setInput(input);
        setPartName(file.getName());
        document = DesignDocument.acquire(file);
    }

    @Override
    protected void createPages() {
        if (document().path().toFile().length() == 0 && document().unreadable().isPresent()) {
            // An empty file is where a design begins, not a mistake.
            document().setText(ModelFiles.toText(DesignFactory.eINSTANCE.createDatapath()));
        }
        diagram = new DiagramPage(getContainer(), getEditorSite(), document());
        source = new SourcePage(getContainer(), document(), view()::theme, () -> firePropertyChange(PROP_DIRTY));
        setPageText(addPage(diagram().control()), "Diagram");
        setPageText(addPage(source().control()), "Source");
        new EditorBinding(this, document());
        document().addListener(listener);
        document().overlay().addListener(overlayListener);
        documentChanged(Event.CHECKED);
        document().unreadable().ifPresent(fault -> showLine(fault.origin().line()));
    }

    @Override
    public DesignDocument document() {
        return Objects.requireNonNull(document);
    }

    public DiagramView view() {
        return diagram().view();
    }

    @Override
    public void reveal(String lfb) {
        show(DIAGRAM);
        view().whenReady(() -> view().diagram().nodes().stream()
                .filter(node -> node.face().name().equals(lfb))
                .findFirst()
                .ifPresent(node -> view().reveal(List.of(node.element()))));
    }

    @Override
    public void gotoMarker(IMarker marker) {
        String lfb = marker.getAttribute(Markers.LFB, "");
        if (lfb.isEmpty() || getActivePage() == SOURCE) {
            showLine(marker.getAttribute(IMarker.LINE_NUMBER, 1));
        } else {
            reveal(lfb);
            String message = marker.getAttribute(IMarker.MESSAGE, "");
            document().whenChecked(() -> view().whenReady(() -> selectFaultyLink(message)));
        }
    }

    /** A marker names only an LFB, but its problem may lie in one of that LFB's links. */
    private void selectFaultyLink(String message) {
        if (!view().canvas().isDisposed()) {
            view().selection().only(NodeShape.class).stream()
                    .flatMap(node -> node.links().stream())
                    .filter(link ->
                            view().marks().problems(link).stream().anyMatch(each -> message.startsWith(each.message())))
                    .findFirst()
                    .ifPresent(link -> view().select(List.of(link.element())));
        }
    }

    @Override
    public boolean isDirty() {
        SourcePage text = source;
        return document().isDirty() || (text != null && text.isAhead());
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        PropertiesView.commitTyping();
        source().flush();
        try {
            document().save();
        } catch (IOException e) {
            monitor.setCanceled(true);
            Ui.refuse("Save", Ui.reason(e));
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        PropertiesView.commitTyping();
        source().flush();
        SaveAs.ask(this, document());
    }

    @Override
    public void setFocus() {
        if (getActivePage() == SOURCE) {
            source().setFocus();
        } else {
            view().canvas().forceFocus();
        }
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class && diagram != null) {
            return type.cast(new OutlinePage(view(), getSite().getSelectionProvider()));
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (document != null) {
            document().removeListener(listener);
            document().overlay().removeListener(overlayListener);
            document().release();
        }
        super.dispose();
    }

    @Override
    protected void pageChange(int page) {
        source().flush();
        Optional<NodeShape> selected = view().selection().only(NodeShape.class);
        diagram().setActive(page == DIAGRAM);
        refresh();
        source().setActive(getSite(), page == SOURCE);
        if (page == SOURCE) {
            document()
                    .unreadable()
                    .ifPresentOrElse(
                            fault -> source().goTo(fault.origin().line()),
                            () -> selected.ifPresent(
                                    node -> source().goTo(node.face().name())));
        }
        if (getSite().getPage().getActivePart() == this) {
            setFocus();
        }
    }

    private void documentChanged(Event event) {
        switch (event) {
            case MODEL -> refresh();
            case CHECKED -> {
                view().marks().setProblems(document().problems());
                view().redraw();
            }
            case MOVED -> {
                setInputWithNotify(new FileEditorInput(document().file()));
                setPartName(document().file().getName());
            }
            default -> {}
        }
        firePropertyChange(PROP_DIRTY);
    }

    /** The text is made only while it is in sight; the diagram also feeds the Outline view. */
    private void refresh() {
        if (getActivePage() == SOURCE) {
            source().refresh();
        }
        diagram().refresh();
    }

    private void showLine(int line) {
        show(SOURCE);
        source().goTo(line);
    }

    private void show(int page) {
        if (getActivePage() != page) {
            setActivePage(page);
        }
    }

    private DiagramPage diagram() {
        return Objects.requireNonNull(diagram);
    }

    private SourcePage source() {
        return Objects.requireNonNull(source);
    }
}
