package org.forces.cli.ce;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Change;
import org.forces.ce.deploy.DeployException;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.HistoryEntry;
import org.forces.ce.deploy.Plan;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.cli.validate.ProblemJson;
import org.forces.model.files.Profiles;
import org.forces.validation.FileValidator;
import picocli.CommandLine.Mixin;

/** What {@code deploy}, {@code diff} and {@code rollback} share: they plan for some FEs, and report the plans. */
abstract class PlanningCommand extends CeCommand {
    /** Applies plans. */
    @FunctionalInterface
    interface Commit {
        Optional<HistoryEntry> apply(List<Plan> plans, Progress progress) throws IOException;
    }

    @Mixin
    final FeList fes = new FeList();

    @Mixin
    final CeOptions ce = new CeOptions();

    /** Reads each FE's design, and refuses at once one that no FE could run. */
    final Map<Integer, Blueprint> readDesigns(@Nullable Path common) throws IOException {
        Map<Integer, Optional<Path>> wanted = fes.parse();
        if (wanted.isEmpty()) {
            throw Failure.usage("say which FEs with --fe N");
        }
        Map<Path, Blueprint> read = new HashMap<>();
        Map<Integer, Blueprint> designs = new LinkedHashMap<>();
        for (Map.Entry<Integer, Optional<Path>> fe : wanted.entrySet()) {
            Path file = fe.getValue()
                    .or(() -> Optional.ofNullable(common))
                    .orElseThrow(
                            () -> Failure.usage("FE " + fe.getKey() + " has no design: give DESIGN, or --fe N=DESIGN"));
            Blueprint design = read.get(file);
            if (design == null) {
                design = ce.read(file);
                refuseErrors(FileValidator.check(design.design(), Profiles.javaFe()).stream()
                        .filter(problem -> !Plan.dependsOnFe(problem))
                        .toList());
                read.put(file, design);
            }
            designs.put(fe.getKey(), design);
        }
        return designs;
    }

    final List<Plan> plan(Controller controller, Map<Integer, Blueprint> designs) throws CeException {
        Map<Association, Blueprint> live = new LinkedHashMap<>();
        ce.await(controller, designs.keySet())
                .forEach(fe -> live.put(fe, Objects.requireNonNull(designs.get(fe.feId()))));
        List<Plan> plans = Deployer.plan(live, new ConsoleProgress());
        warn(plans.stream().flatMap(plan -> plan.problems().stream()));
        return plans;
    }

    /** Reports plans without applying them, and ends the command if an FE could not run its design. */
    final void preview(List<Plan> plans) {
        list(plans, "to send");
        ObjectNode document = toJson(plans).put("dryRun", true);
        for (Plan plan : plans) {
            if (!plan.errors().isEmpty()) {
                String message =
                        plan.fe() + " cannot run the design: " + plan.errors().getFirst();
                plan.errors().stream().skip(1).forEach(System.err::println);
                print(document.put("error", message));
                throw Failure.input(message);
            }
        }
        print(document);
    }

    final void commit(List<Plan> plans, Commit commit) throws IOException {
        try {
            Optional<HistoryEntry> entry = commit.apply(plans, new ConsoleProgress());
            list(plans, "committed");
            ObjectNode document = toJson(plans).put("dryRun", false);
            entry.ifPresent(made -> document.put("history", made.number()));
            print(document);
        } catch (DeployException e) {
            e.problems().stream().skip(1).forEach(System.err::println);
            ObjectNode document = ProblemJson.report(e.problems()).put("error", e.getMessage());
            ArrayNode list = document.putArray("fes");
            e.holdings()
                    .forEach((id, holding) -> list.addObject()
                            .put("fe", id)
                            .put("holds", holding.name().toLowerCase(Locale.ROOT)));
            print(document);
            throw e;
        }
    }

    private void list(List<Plan> plans, String state) {
        for (Plan plan : plans) {
            if (plan.isEmpty() && plan.errors().isEmpty()) {
                say(plan.fe() + ": no differences");
            } else if (!plan.isEmpty()) {
                say(plan.fe() + ": " + count(plan.operations(), "operation") + " " + state);
                plan.changes().forEach(change -> say("  " + change));
            }
        }
    }

    private static ObjectNode toJson(List<Plan> plans) {
        ObjectNode document = JsonOutput.object()
                .put("operations", plans.stream().mapToLong(Plan::operations).sum());
        ArrayNode list = document.putArray("fes");
        for (Plan plan : plans) {
            ArrayNode changes = list.addObject()
                    .put("fe", plan.fe().feId())
                    .put("operations", plan.operations())
                    .putArray("changes");
            for (Change change : plan.changes()) {
                ObjectNode json = changes.addObject()
                        .put(
                                "kind",
                                change.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
                change.lfb().ifPresent(lfb -> json.put("lfb", lfb));
                json.put("text", change.text()).put("operations", change.operations());
            }
        }
        return document.setAll(ProblemJson.report(plans.stream()
                .flatMap(plan -> plan.problems().stream())
                .distinct()
                .toList()));
    }
}
