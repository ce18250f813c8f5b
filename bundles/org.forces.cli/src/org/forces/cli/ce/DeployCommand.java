package org.forces.cli.ce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.DeployException;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.HistoryEntry;
import org.forces.ce.deploy.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forces deploy}. */
@Command(name = "deploy", description = "Send FEs the difference from a design, as one transaction.")
public final class DeployCommand extends PlanningCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "DESIGN",
            description = "The design of every FE that is not given its own.")
    private @Nullable Path design;

    @Option(names = "--dry-run", description = "Show what would be sent, and send nothing.")
    private boolean dryRun;

    @Option(names = "--no-history", description = "Keep no record, so that this deploy cannot be rolled back.")
    private boolean noHistory;

    @Mixin
    private final HistoryOption history = new HistoryOption();

    @Override
    protected int run() throws IOException {
        Map<Integer, Blueprint> designs = readDesigns(design);
        try (Controller controller = ce.listen()) {
            List<Plan> plans = plan(controller, designs);
            if (dryRun) {
                preview(plans);
            } else {
                commit(plans, noHistory ? DeployCommand::unrecorded : history.open()::deploy);
            }
        }
        return 0;
    }

    private static Optional<HistoryEntry> unrecorded(List<Plan> plans, Progress progress) throws DeployException {
        Deployer.apply(plans, progress);
        return Optional.empty();
    }
}
