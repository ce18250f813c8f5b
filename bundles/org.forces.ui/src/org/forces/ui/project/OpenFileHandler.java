package org.forces.ui.project;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ui.widgets.FileChooser;

/** File > Open File. */
public final class OpenFileHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        choose();
        return null;
    }

    public static void choose() {
        FileChooser.open(
                        "Open File",
                        "*.datapath;*.feprofile;*.lfb;*.xml",
                        Path.of("").toAbsolutePath())
                .ifPresent(Workspace::open);
    }
}
