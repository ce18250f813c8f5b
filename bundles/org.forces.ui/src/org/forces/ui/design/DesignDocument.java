package org.forces.ui.design;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.forces.edit.Edit;
import org.forces.model.design.Datapath;
import org.forces.model.design.DesignFactory;
import org.forces.model.files.Design;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.resource.ForcesResource;
import org.forces.model.schema.Catalog;
import org.forces.model.source.Fault;
import org.forces.ui.build.Builder;
import org.forces.ui.overlay.Overlay;
import org.forces.ui.project.Workspace;
import org.forces.validation.Problem;

/**
 * An open design: its EMF model, undo history, problems and live overlay. All editors of one file share one document.
 * It is checked in the background after every change, and follows its file on disk. UI thread, listeners included.
 */
public final class DesignDocument {
    /** What has changed. */
    public enum Event {
        /** The model, its catalog or its text: by an edit, an undo or a reload. It may have become dirty or clean. */
        MODEL,
        /** The problems, after a check. */
        CHECKED,
        SAVED,
        /** The file was renamed or moved: see {@link #file}. */
        MOVED,
        /** The last holder has released the document. */
        CLOSED
    }

    private static final Map<IFile, DesignDocument> OPEN = new ConcurrentHashMap<>();

    private final BasicCommandStack stack = new BasicCommandStack();
    private final AdapterFactoryEditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), stack);
    private final List<Consumer<Event>> listeners = new CopyOnWriteArrayList<>();
    private final Overlay overlay = new Overlay();
    private final Source source = new Source();
    private final QuickGraph quickGraph = new QuickGraph();
    private final Checker checker = new Checker(this);
    private final DiskWatch watch = new DiskWatch(this);
    private final Datapath datapath;
    private IFile file;
    private Path path;
    private int holders;

    private DesignDocument(IFile file) {
        this.file = file;
        path = Workspace.path(file);
        watch.noteOwnFile();
        datapath = source.load(path).orElseGet(DesignFactory.eINSTANCE::createDatapath);
        ForcesResource resource = new ForcesResource(path);
        resource.getContents().add(datapath);
        domain.getResourceSet().getResources().add(resource);
        stack.addCommandStackListener(_ -> edited());
    }

    /** A move changes no problem, unless it replaces text as it was written, and so the problems' line numbers. */
    private void edited() {
        boolean move = Edit.onlyMoves(stack.getMostRecentCommand());
        if (move && !source.isAsWritten()) {
            fire(Event.MODEL);
            return;
        }
        source.modelChanged();
        changed();
        if (!move) {
            overlay.setErrors(Map.of());
        }
    }

    /** The file's document, opened if need be. A file that is no design opens too: see {@link #unreadable}. */
    public static DesignDocument acquire(IFile file) {
        DesignDocument document = OPEN.computeIfAbsent(file, DesignDocument::new);
        if (document.holders++ == 0) {
            document.watch.start();
            document.checker.request();
        }
        return document;
    }

    /** Undoes one {@link #acquire}. */
    public void release() {
        if (--holders == 0) {
            OPEN.remove(file);
            watch.stop();
            checker.stop();
            fire(Event.CLOSED);
            Builder.recheck(file);
        }
    }

    /** Any thread. */
    public static boolean isOpen(IFile file) {
        return OPEN.containsKey(file);
    }

    public static Collection<DesignDocument> all() {
        return List.copyOf(OPEN.values());
    }

    public IFile file() {
        return file;
    }

    public Path path() {
        return path;
    }

    /** The model's root: the same object for the document's whole life. Change it only through commands. */
    public Datapath datapath() {
        return datapath;
    }

    public EditingDomain editingDomain() {
        return domain;
    }

    public Overlay overlay() {
        return overlay;
    }

    /** Does nothing while the text is {@link #unreadable}, since the model then is not what the user has written. */
    public void execute(Command command) {
        if (unreadable().isEmpty()) {
            stack.execute(command);
        }
    }

    /** Runs a change of the model as one undoable step. */
    public void edit(String label, Runnable change) {
        execute(Edit.of(label, datapath, change));
    }

    /** The model as it is now, resolved, with LFBs and links in the model's order. It lacks the rows of CSV tables. */
    public Graph graph() {
        return quickGraph.of(datapath, path);
    }

    public Catalog catalog() {
        return quickGraph.catalog(datapath, path);
    }

    /** The result of the last check, with its tables and profile. It lags a little behind the model. */
    public Optional<Design> checked() {
        return checker.result().design();
    }

    /** The limits of the last check: the profile's, else the Java FE's. */
    public FeCapabilities capabilities() {
        return checked().map(Design::capabilities).orElseGet(Profiles::javaFe);
    }

    /** The problems of the last check. Match their links to those of {@link #graph} by their ends. */
    public List<Problem> problems() {
        return checker.result().problems();
    }

    /** Whether {@link #checked} and {@link #problems} are those of the model as it is now. */
    public boolean isChecked() {
        return checker.isCurrent();
    }

    /** Runs the task as soon as {@link #isChecked} holds, which may be at once. */
    public void whenChecked(Runnable task) {
        checker.whenCurrent(task);
    }

    /** Why the text is not a design at all. The model is then empty, or the last that could be read. */
    public Optional<Fault> unreadable() {
        return source.fault();
    }

    /** The text as it was read or typed, or after an edit of the model as it would be saved. */
    public String text() {
        return source.text(datapath);
    }

    /** Takes text from a source editor, as one undoable step. Unreadable text is kept, and saved, as it stands. */
    public void setText(String text) {
        if (!text.equals(text())) {
            adopt("Edit Source", draft -> draft.type(text, path));
        }
    }

    /** Takes the file as it is on disk. Unless that is unreadable, undo brings back what was here before. */
    public void reload() {
        watch.noteOwnFile();
        if (!adopt("Reload", draft -> draft.load(path))) {
            Source broken = new Source();
            broken.copy(source);
            stack.flush();
            source.copy(broken);
        }
        stack.saveIsDone();
        changed();
    }

    private boolean adopt(String label, Function<Source, Optional<Datapath>> reading) {
        Source draft = new Source();
        Optional<Datapath> read = reading.apply(draft);
        read.ifPresent(other -> stack.execute(Edit.of(label, datapath, () -> takeContents(other))));
        source.copy(draft);
        changed();
        return read.isPresent();
    }

    private void takeContents(Datapath other) {
        for (EStructuralFeature feature : other.eClass().getEAllStructuralFeatures()) {
            Object value = other.eGet(feature);
            datapath.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
        }
    }

    public boolean isDirty() {
        return stack.isSaveNeeded() || source.isUnsavedDraft();
    }

    /** Saves atomically. */
    public void save() throws IOException {
        saveCopy(path);
        source.saved();
        stack.saveIsDone();
        watch.noteOwnFile();
        fire(Event.SAVED);
        checker.request();
    }

    /** Writes the design to another file, and leaves the document as it is. */
    public void saveCopy(Path target) throws IOException {
        source.write(datapath, target);
        Workspace.refreshSoon(target);
    }

    public void addListener(Consumer<Event> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Event> listener) {
        listeners.remove(listener);
    }

    Source source() {
        return source;
    }

    /** A library, profile or table that the design names has changed on disk. */
    void contextChanged() {
        quickGraph.forgetLibraries();
        changed();
    }

    void moved(IFile to) {
        OPEN.remove(file);
        file = to;
        path = Workspace.path(to);
        OPEN.put(to, this);
        datapath.eResource().setURI(org.eclipse.emf.common.util.URI.createFileURI(path.toString()));
        watch.noteOwnFile();
        fire(Event.MOVED);
        contextChanged();
    }

    private void changed() {
        quickGraph.forget();
        checker.request();
        fire(Event.MODEL);
    }

    void fire(Event event) {
        listeners.forEach(listener -> listener.accept(event));
    }
}
