package org.forces.cli.ce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.Controller;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Plan;
import org.forces.cli.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code forces diff}. */
@Command(name = "diff", description = "Compare a design with what FEs run. The exit code is 1 if they differ.")
public final class DiffCommand extends PlanningCommand {
    @Parameters(arity = "0..1", paramLabel = "DESIGN", description = "The design to compare with.")
    private @Nullable Path design;

    @Override
    protected int run() throws IOException {
        Map<Integer, Blueprint> designs = readDesigns(design);
        try (Controller controller = ce.listen()) {
            List<Plan> plans = plan(controller, designs);
            preview(plans);
            return plans.stream().allMatch(Plan::isEmpty) ? 0 : Failure.INPUT;
        }
    }
}
