package org.forces.ui.forms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.Edit;
import org.forces.model.resource.ForcesResource;
import org.forces.model.resource.ModelFiles;
import org.forces.model.xml.XmlElement;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.validation.Problem;

/** An open library or profile: its model, its undo history and its problems, which are found in the background. */
public final class FormDocument {
    private static final long QUIET_MILLIS = 60;

    private final EObject root;
    private volatile Path file;
    private final Checker checker;
    private final BasicCommandStack stack = new BasicCommandStack();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Job job = Background.quiet("Checking a library or profile", this::check);
    private volatile XmlElement latest;
    private List<Marked> problems = List.of();
    /** The field that is making an edit now, and the one that made the last edit on the stack. */
    private @Nullable Object typist;

    private @Nullable Object lastTypist;

    /** A problem, and the object that it is about. */
    public record Marked(Problem problem, EObject object) {}

    FormDocument(EObject root, Path file, Checker checker) {
        this.root = root;
        this.file = file;
        this.checker = checker;
        new ForcesResource(file).getContents().add(root);
        latest = ModelFiles.snapshot(root, file).root();
        job.schedule();
    }

    public EObject root() {
        return root;
    }

    public Path file() {
        return file;
    }

    /** Those of the last check, which lags a little behind the model. */
    public List<Marked> problems() {
        return problems;
    }

    /** The listener runs after every edit, undo, save and check. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Runs a change of the model as one undoable step. */
    public void edit(String label, Runnable change) {
        if (typist != null && typist == lastTypist) {
            stack.undo();
        }
        var command = Edit.of(label, root, change);
        stack.execute(command);
        lastTypist = stack.getUndoCommand() == command ? typist : null;
        changed();
    }

    /** Runs a keystroke's {@link #edit}, which replaces that of the field's previous keystroke: a word is one step. */
    void type(Object field, Runnable keystroke) {
        typist = field;
        try {
            keystroke.run();
        } finally {
            typist = null;
        }
    }

    /** The next keystroke starts a new step. */
    public void endTyping() {
        lastTypist = null;
    }

    BasicCommandStack stack() {
        return stack;
    }

    void step(Consumer<BasicCommandStack> undoOrRedo) {
        endTyping();
        undoOrRedo.accept(stack);
        changed();
    }

    void save() throws IOException {
        ModelFiles.save(root, file);
        step(BasicCommandStack::saveIsDone);
    }

    /** Checks again; files that this one names may have changed too. */
    void changed() {
        latest = ModelFiles.snapshot(root, file).root();
        job.schedule(QUIET_MILLIS);
        List.copyOf(listeners).forEach(Runnable::run);
    }

    void moveTo(Path target) {
        file = target;
        new ForcesResource(file).getContents().add(root);
        changed();
    }

    void close() {
        listeners.clear();
        job.cancel();
    }

    /** On a worker thread. */
    private void check() {
        XmlElement checked = latest;
        Findings findings = Findings.of(checked, file, checker);
        Ui.later(() -> {
            if (checked == latest) {
                problems = findings.all().stream()
                        .map(found -> new Marked(found.problem(), Findings.objectAt(root, found.place())))
                        .toList();
                List.copyOf(listeners).forEach(Runnable::run);
            }
        });
    }
}
