package org.forces.ui.forms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.forces.model.design.Datapath;
import org.forces.model.resource.ModelFiles;
import org.forces.model.source.FormatException;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlDocument;
import org.forces.ui.Icons;
import org.forces.ui.Ui;
import org.forces.ui.project.Workspace;
import org.forces.ui.widgets.Buttons;
import org.forces.ui.widgets.FileChooser;
import org.forces.ui.widgets.Labels;

/** An editor of one model file: loading, saving, undo, the title row and the list of problems. */
@NonNullByDefault({})
public abstract class ModelEditor extends EditorPart implements IGotoMarker {
    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    private final FileFormat format;
    private final Checker checker;
    private final Action undo = Buttons.action("Undo", () -> step(BasicCommandStack::undo));
    private final Action redo = Buttons.action("Redo", () -> step(BasicCommandStack::redo));
    private final IPartListener2 activation = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference reference) {
            if (reference.getPart(false) == ModelEditor.this) {
                activated();
            }
        }
    };
    private Optional<FormDocument> document = Optional.empty();
    private Consumer<EObject> reveal = _ -> {};
    private Composite page;
    private FileFollower follower;
    private Path path;

    protected ModelEditor(FileFormat format, Checker checker) {
        this.format = format;
        this.checker = checker;
    }

    /** Fills a composite with the form, and gives the way to show an object in it. */
    protected abstract Consumer<EObject> createForm(Composite parent, FormDocument opened);

    /** Makes a design name this editor's file. */
    protected abstract void useIn(Datapath design, String location);

    /** Empty while the file cannot be read. */
    public Optional<FormDocument> document() {
        return document;
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        try {
            if (input instanceof IFileEditorInput inWorkspace) {
                setFile(inWorkspace.getFile());
            } else if (input instanceof IURIEditorInput outside) {
                setFile(Workspace.file(Path.of(outside.getURI())));
            } else {
                throw new PartInitException(input.getName() + " is not a file");
            }
        } catch (CoreException e) {
            throw new PartInitException(e.getStatus());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        follower = new FileFollower(this, page);
        getSite().getPage().addPartListener(activation);
        load();
    }

    @Override
    public void setFocus() {
        page.setFocus();
    }

    /** Editors of one kind share their action bars, and files that this one names may have changed meanwhile. */
    private void activated() {
        getEditorSite().getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        getEditorSite().getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        getEditorSite().getActionBars().updateActionBars();
        document.ifPresent(FormDocument::changed);
    }

    @Override
    public boolean isDirty() {
        return document.filter(open -> open.stack().isSaveNeeded()).isPresent();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        try {
            document.orElseThrow().save();
            follower.noteOwnFile();
            Workspace.refreshSoon(path);
        } catch (IOException e) {
            monitor.setCanceled(true);
            Ui.refuse("Save", Ui.reason(e));
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return document.isPresent();
    }

    @Override
    public void doSaveAs() {
        FileChooser.save("Save As", path).ifPresent(target -> {
            try {
                ModelFiles.save(document.orElseThrow().root(), target);
                setFile(Workspace.file(target));
                load();
            } catch (IOException | CoreException e) {
                Ui.refuse("Save As", Ui.reason(e));
            }
        });
    }

    /** The marker's line is one of the file on disk, so the object is looked for in a model of that. */
    @Override
    public void gotoMarker(IMarker marker) {
        try {
            String place = Findings.placeAt(read(), marker.getAttribute(IMarker.LINE_NUMBER, 0));
            document.ifPresent(open -> reveal.accept(Findings.objectAt(open.root(), place)));
        } catch (FormatException e) {
            editAsText();
        }
    }

    @Override
    public void dispose() {
        document.ifPresent(FormDocument::close);
        getSite().getPage().removePartListener(activation);
        super.dispose();
    }

    IFile file() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    Path path() {
        return path;
    }

    void changedOnDisk() {
        String question = Ui.literal(getPartName()) + " has changed on disk, and has unsaved edits here.";
        if (!isDirty()
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                page.getShell(),
                                "File Changed",
                                question,
                                SWT.NONE,
                                "Keep My Edits",
                                "Reload")
                        == 1) {
            load();
        }
    }

    void moved(IFile target) {
        setFile(target);
        document.ifPresent(open -> open.moveTo(path));
    }

    void deleted() {
        if (!isDirty() && !file().exists()) {
            getSite().getPage().closeEditor(this, false);
        }
    }

    private void setFile(IFile file) {
        path = Workspace.path(file);
        setInputWithNotify(new FileEditorInput(file));
        setPartName(file.getName());
    }

    private EObject read() throws FormatException {
        return ModelFiles.toModel(format.require(XmlDocument.read(path)));
    }

    private void load() {
        document.ifPresent(FormDocument::close);
        document = Optional.empty();
        follower.noteOwnFile();
        Stream.of(page.getChildren()).forEach(Control::dispose);
        Composite form = new Composite(page, SWT.NONE);
        form.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(form);
        try {
            FormDocument opened = new FormDocument(read(), path, checker);
            document = Optional.of(opened);
            reveal = createForm(form, opened);
            new ProblemList(page, opened, reveal);
            opened.onChange(this::update);
        } catch (FormatException e) {
            Composite message = new Composite(form, SWT.NONE);
            GridLayoutFactory.fillDefaults().margins(20, 20).applyTo(message);
            Labels.heading(message, "This file cannot be read", 2);
            Labels.error(message, e.getMessage());
        }
        createButtons();
        page.layout(true, true);
        update();
    }

    private void createButtons() {
        Composite row = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 5).applyTo(row);
        GridDataFactory.fillDefaults().applyTo(row);
        Label status = Labels.note(row, "");
        ((GridData) status.getLayoutData()).verticalAlignment = SWT.CENTER;
        document.ifPresent(open -> open.onChange(() -> status.setText(summary(open))));
        Button use = Buttons.push(row, "Use in Design", Icons.DESIGN, () -> {});
        use.addListener(SWT.Selection, _ -> {
            if (getSite().getPage().saveEditor(this, false)) {
                UseInDesign.offer(use, file(), this::useIn);
            }
        });
        use.setEnabled(document.isPresent());
        Buttons.push(row, "Edit as Text", Icons.PROPERTIES, this::editAsText);
    }

    private static String summary(FormDocument open) {
        int count = open.problems().size();
        return (count == 0 ? "No problems." : count == 1 ? "1 problem." : count + " problems.")
                + (open.stack().isSaveNeeded() ? " Designs see the changes when you save." : "");
    }

    private void editAsText() {
        try {
            if (getSite().getPage().saveEditor(this, true)) {
                getSite()
                        .getPage()
                        .openEditor(
                                getEditorInput(),
                                TEXT_EDITOR,
                                true,
                                IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
            }
        } catch (PartInitException e) {
            Ui.refuse("Edit as Text", Ui.reason(e));
        }
    }

    private void step(Consumer<BasicCommandStack> undoOrRedo) {
        document.ifPresent(open -> open.step(undoOrRedo));
    }

    private void update() {
        Optional<BasicCommandStack> stack = document.map(FormDocument::stack);
        undo.setEnabled(stack.filter(BasicCommandStack::canUndo).isPresent());
        undo.setText("&Undo "
                + stack.map(BasicCommandStack::getUndoCommand)
                        .map(command -> Ui.literal(command.getLabel()))
                        .orElse(""));
        redo.setEnabled(stack.filter(BasicCommandStack::canRedo).isPresent());
        redo.setText("&Redo "
                + stack.map(BasicCommandStack::getRedoCommand)
                        .map(command -> Ui.literal(command.getLabel()))
                        .orElse(""));
        firePropertyChange(PROP_DIRTY);
    }
}
