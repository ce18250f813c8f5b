package org.forces.ui.live.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.Progress;
import org.forces.ce.deploy.History;
import org.forces.ce.deploy.HistoryEntry;
import org.forces.ce.deploy.Plan;
import org.forces.ui.live.fleet.Fe;
import org.osgi.framework.FrameworkUtil;

/**
 * Where deploys are remembered. Those to remote FEs share the command line's history, so that either can roll back the
 * other's. A launched FE does not outlive the Studio, and neither does its history. Not on the UI thread.
 */
public final class Histories {
    private static @Nullable History ofLaunched;

    private Histories() {}

    public static void deploy(List<Fe> fes, List<Plan> plans, Progress progress) throws IOException {
        boolean remote = fes.stream().allMatch(fe -> fe.launched().isEmpty());
        (remote ? History.standard() : ofLaunched()).deploy(plans, progress);
    }

    /** The history that holds the latest deploy to an FE. */
    static History latest(Fe fe) throws IOException {
        Instant withLaunched =
                ofLaunched().undoable(fe.id()).map(HistoryEntry::time).orElse(Instant.MIN);
        boolean remote = fe.launched().isEmpty()
                && History.standard()
                        .undoable(fe.id())
                        .filter(entry -> entry.time().isAfter(withLaunched))
                        .isPresent();
        return remote ? History.standard() : ofLaunched();
    }

    private static synchronized History ofLaunched() throws IOException {
        History history = ofLaunched;
        if (history == null) {
            Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(Histories.class))
                    .toPath()
                    .resolve("history");
            try (Stream<Path> stale = Files.walk(Files.createDirectories(folder))) {
                for (Path path : stale.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
            history = new History(folder);
            ofLaunched = history;
        }
        return history;
    }
}
