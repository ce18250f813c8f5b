package org.forces.edit;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.design.Node;

/**
 * One undoable step: whatever its body does to a model, recorded as it runs. A body that throws leaves the model as it
 * was, and one that changes nothing leaves nothing on the command stack.
 */
public final class Edit extends AbstractCommand {
    private final List<? extends EObject> roots;
    private final boolean onlyMoves;
    private final Runnable body;
    private @Nullable ChangeDescription changes;

    private Edit(String label, List<? extends EObject> roots, boolean onlyMoves, Runnable body) {
        super(label, label);
        this.roots = roots;
        this.onlyMoves = onlyMoves;
        this.body = body;
    }

    /** The body runs once, when the command is executed; it usually calls {@link Edits}. */
    public static Command of(String label, EObject root, Runnable body) {
        return new Edit(label, List.of(root), false, body);
    }

    /** The body sets the coordinates of these nodes and nothing else, so only they are watched. */
    static Command ofMove(String label, List<Node> nodes, Runnable body) {
        return new Edit(label, nodes, true, body);
    }

    /** Whether the command changes nothing but coordinates, so that the design's meaning and problems stay. */
    public static boolean onlyMoves(@Nullable Command command) {
        return command instanceof Edit edit && edit.onlyMoves;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        ChangeRecorder recorder = new ChangeRecorder(roots);
        try {
            body.run();
            ChangeDescription recorded = recorder.endRecording();
            changes = recorded;
            if (recorded.getObjectChanges().isEmpty()) {
                throw new AbortExecutionException("nothing changed");
            }
        } finally {
            if (changes == null) {
                recorder.endRecording().apply();
            }
            recorder.dispose();
        }
    }

    @Override
    public void undo() {
        Objects.requireNonNull(changes).applyAndReverse();
    }

    @Override
    public void redo() {
        undo();
    }
}
