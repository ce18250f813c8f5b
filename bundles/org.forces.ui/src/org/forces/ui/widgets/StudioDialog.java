package org.forces.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forces.ui.Background;
import org.forces.ui.Icons;
import org.forces.ui.Ui;

/** A dialog with a title area, whose main button is named after what it does. */
public abstract class StudioDialog extends TitleAreaDialog {
    private static final int LEAST_WIDTH = 600;

    private final String windowTitle;
    private final String verb;

    protected StudioDialog(String windowTitle, String verb) {
        super(Ui.shell());
        this.windowTitle = windowTitle;
        this.verb = verb;
        setHelpAvailable(false);
        setTitleImage(Icons.BANNER.image());
    }

    /** Adds the controls to a one-column grid. */
    protected abstract void fill(Composite area);

    @Override
    protected final Control createDialogArea(Composite parent) {
        getShell().setText(windowTitle);
        Composite area = (Composite) super.createDialogArea(parent);
        fill(area);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        createButton(parent, IDialogConstants.OK_ID, verb, true);
    }

    @Override
    protected Point getInitialSize() {
        Point size = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT);
        return new Point(Math.max(size.x, LEAST_WIDTH), size.y);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    protected final void say(String message) {
        setErrorMessage(null);
        setMessage(message);
    }

    protected final void complain(String message) {
        setErrorMessage(message);
    }

    protected final void fail(Exception failure) {
        whileOpen(() -> complain(Ui.reason(failure)));
    }

    protected final void setOkEnabled(boolean enabled) {
        getButton(IDialogConstants.OK_ID).setEnabled(enabled);
    }

    /** Does the work in the background, then closes; after a failure the dialog stays and says why. */
    protected final <T> void closeAfter(Background.Work<T> work, Consumer<T> done) {
        setOkEnabled(false);
        Background.run(
                windowTitle,
                work,
                result -> {
                    done.accept(result);
                    whileOpen(this::close);
                },
                failure -> whileOpen(() -> {
                    setOkEnabled(true);
                    fail(failure);
                }));
    }

    protected final void whileOpen(Runnable task) {
        if (getShell() != null && !getShell().isDisposed()) {
            task.run();
        }
    }
}
