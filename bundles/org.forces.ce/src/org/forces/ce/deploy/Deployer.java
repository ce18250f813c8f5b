package org.forces.ce.deploy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Progress;
import org.forces.ce.access.Refusal;
import org.forces.ce.access.Transaction;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.validation.Problem;
import org.forces.validation.Severity;

/** Deploys to several FEs, which commit together or not at all. Once they are told to commit, it cannot be cancelled. */
public final class Deployer {
    private final List<Plan> plans;
    private final Map<Transaction, Plan> parts = new LinkedHashMap<>();
    private final Map<Integer, Holding> holdings = new HashMap<>();

    private Deployer(List<Plan> plans) {
        this.plans = plans;
        boolean alone = plans.stream().filter(plan -> !plan.isEmpty()).count() == 1;
        for (Plan plan : plans) {
            holdings.put(plan.fe().feId(), Holding.OLD);
            if (!plan.isEmpty()) {
                parts.put(new Transaction(plan.fe(), plan.writes(), alone), plan);
            }
        }
    }

    /** Plans for each FE, all at once. The plans are in the map's order. */
    public static List<Plan> plan(Map<Association, Blueprint> designs, Progress progress) throws CeException {
        Map<Association, Plan> plans = new ConcurrentHashMap<>();
        Cancellation cancellation = new Cancellation(progress);
        Map<Association, CeException> failures = Fleet.each(
                designs.keySet(),
                cancellation::cancel,
                fe -> plans.put(fe, Plan.of(fe, Objects.requireNonNull(designs.get(fe)), cancellation)));
        if (!failures.isEmpty()) {
            Map<Integer, Holding> untouched = new HashMap<>();
            designs.keySet().forEach(fe -> untouched.put(fe.feId(), Holding.OLD));
            throw new DeployException(cause(failures.values()), untouched, List.of());
        }
        return designs.keySet().stream()
                .map(fe -> Objects.requireNonNull(plans.get(fe)))
                .toList();
    }

    /** Applies plans as one transaction, and keeps no history: see {@link History#deploy}. */
    public static void apply(List<Plan> plans, Progress progress) throws DeployException {
        Deployer deployer = new Deployer(plans);
        deployer.refuseErrors();
        deployer.prepare(progress);
        deployer.commit(progress);
        deployer.parts.keySet().forEach(Transaction::complete);
    }

    private void refuseErrors() throws DeployException {
        for (Plan plan : plans) {
            List<Problem> errors = plan.errors();
            if (!errors.isEmpty()) {
                String more = errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : "";
                throw new DeployException(
                        CeException.refused(plan.fe() + " cannot run the design: " + errors.getFirst() + more),
                        holdings,
                        errors);
            }
        }
    }

    private void prepare(Progress progress) throws DeployException {
        Cancellation cancellation = new Cancellation(progress);
        Map<Transaction, CeException> failures = Fleet.each(parts.keySet(), cancellation::cancel, part -> {
            try {
                part.prepare(cancellation);
                cancellation.checkCancelled();
            } catch (CeException e) {
                cancellation.cancel();
                throw e;
            }
        });
        if (!failures.isEmpty()) {
            abort(failures);
            throw failed(failures);
        }
    }

    private void commit(Progress progress) throws DeployException {
        progress.report("Committing", 0, 0);
        Map<Transaction, CeException> failures = Fleet.each(parts.keySet(), () -> {}, part -> part.commit(progress));
        if (!failures.isEmpty()) {
            Set<Transaction> unconfirmed = abort(failures);
            unconfirmed.stream()
                    .filter(part -> !(failures.get(part) instanceof Refusal))
                    .forEach(part -> hold(part, Holding.UNKNOWN));
            throw failed(failures);
        }
    }

    /** Returns those that did not confirm. An FE that has already failed to answer is told, but not waited for again. */
    private Set<Transaction> abort(Map<Transaction, CeException> failures) {
        return Fleet.each(parts.keySet(), () -> {}, part -> {
                    CeException failure = failures.get(part);
                    if (failure != null && failure.kind() == CeException.Kind.UNREACHABLE) {
                        part.abandon();
                        throw failure;
                    }
                    part.abort();
                })
                .keySet();
    }

    private void hold(Transaction part, Holding holding) {
        holdings.put(Objects.requireNonNull(parts.get(part)).fe().feId(), holding);
    }

    private DeployException failed(Map<Transaction, CeException> failures) {
        List<Problem> problems = new ArrayList<>();
        failures.forEach((part, failure) -> {
            if (failure instanceof Refusal refusal) {
                refusal.reasons()
                        .forEach(reason -> problems.add(problem(Objects.requireNonNull(parts.get(part)), reason)));
            }
        });
        return new DeployException(cause(failures.values()), holdings, problems);
    }

    private static Problem problem(Plan plan, Refusal.Reason reason) {
        Graph design = plan.blueprint().graph();
        Optional<Instance> lfb =
                design.instance(reason.lfb().classId(), reason.lfb().instanceId());
        return new Problem(
                Severity.ERROR,
                reason.code(),
                plan.fe() + ": " + reason.message(),
                lfb.map(Instance::origin).orElse(design.origin()),
                lfb.map(Instance::name),
                Optional.empty(),
                List.of());
    }

    /** One FE's failure cancels the others' steps; it is that failure which the user needs to hear of. */
    private static CeException cause(Collection<CeException> failures) {
        return failures.stream().min(Comparator.comparing(CeException::kind)).orElseThrow();
    }
}
