package org.forces.cli.ce;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.deploy.History;
import picocli.CommandLine.Option;

/** The mixin that says where the history of deploys is. */
final class HistoryOption {
    @Option(
            names = "--history",
            paramLabel = "DIR",
            description = "The history's folder. Default: $FORCES_HISTORY, else ~/.local/state/forces/history.")
    private @Nullable Path folder;

    History open() {
        Path given = folder;
        return given == null ? History.standard() : new History(given);
    }
}
