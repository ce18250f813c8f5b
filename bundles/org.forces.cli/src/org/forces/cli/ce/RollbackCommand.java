package org.forces.cli.ce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.ce.Controller;
import org.forces.ce.deploy.History;
import org.forces.ce.deploy.Plan;
import org.forces.cli.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code forces rollback}. */
@Command(
        name = "rollback",
        description = "Undo the latest deploy, on all of its FEs or on those given. Repeat to go further back.")
public final class RollbackCommand extends PlanningCommand {
    @Option(names = "--dry-run", description = "Show what would be sent, and send nothing.")
    private boolean dryRun;

    @Mixin
    private final HistoryOption folder = new HistoryOption();

    @Override
    protected int run() throws IOException {
        History history = folder.open();
        Map<Integer, Optional<Path>> given = fes.parse();
        if (given.values().stream().anyMatch(Optional::isPresent)) {
            throw Failure.usage("a rollback takes no design");
        }
        Collection<Integer> ids = given.isEmpty() ? history.latestFes() : given.keySet();
        if (ids.isEmpty()) {
            throw Failure.input("the history has no deploy left to undo");
        }
        try (Controller controller = ce.listen()) {
            List<Plan> plans = history.planRollback(ce.await(controller, ids), new ConsoleProgress());
            warn(plans.stream().flatMap(plan -> plan.problems().stream()));
            if (dryRun) {
                preview(plans);
            } else {
                commit(plans, history::rollback);
            }
        }
        return 0;
    }
}
