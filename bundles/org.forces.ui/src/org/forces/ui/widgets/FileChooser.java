package org.forces.ui.widgets;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.forces.ui.Ui;

/** The system's file dialogs. UI thread. */
public final class FileChooser {
    private FileChooser() {}

    /** Patterns are separated by semicolons. */
    public static Optional<Path> open(String title, String patterns, Path folder) {
        FileDialog dialog = dialog(title, SWT.OPEN, folder);
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        dialog.setFilterNames(new String[] {patterns.replace(";", ", "), "All files"});
        return dialog.openDialog().map(Path::of);
    }

    public static Optional<Path> save(String title, Path suggestion) {
        FileDialog dialog = dialog(title, SWT.SAVE, suggestion.getParent());
        dialog.setFileName(suggestion.getFileName().toString());
        dialog.setOverwrite(true);
        return dialog.openDialog().map(Path::of);
    }

    private static FileDialog dialog(String title, int style, Path folder) {
        Shell active = Display.getCurrent().getActiveShell();
        FileDialog dialog = new FileDialog(active != null ? active : Ui.shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(folder.toString());
        return dialog;
    }
}
