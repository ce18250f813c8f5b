package org.forces.ce.deploy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.access.Write;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Component;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.protocol.value.ValueCodec;
import org.forces.validation.FileValidator;
import org.forces.validation.Problem;
import org.forces.validation.Severity;
import org.forces.validation.Validator;

/** Finds the writes that turn what an FE runs into a design. LFBs are matched by class and instance ID. */
final class Planner {
    private static final Target FE_STATE = Target.of(LfbId.FE_OBJECT, "FEState");

    private final LiveFe live;
    private final Topology topology;
    private final Blueprint blueprint;
    private final Graph design;
    private final Set<LfbId> foreign = new HashSet<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<Write> writes = new ArrayList<>();

    Planner(LiveFe live, Blueprint blueprint) {
        this.live = live;
        this.blueprint = blueprint;
        topology = live.topology();
        design = blueprint.graph();
        // What we cannot read we could not put back, so it stays, unless one of our own deploys made it.
        live.unknown().stream()
                .map(LfbId::of)
                .filter(lfb -> topology.note(lfb).isEmpty())
                .forEach(foreign::add);
    }

    Plan plan(Progress progress) throws CeException {
        progress.report("Validating for " + live.fe(), 0, 0);
        List<Problem> problems =
                new ArrayList<>(FileValidator.checkChange(blueprint.design(), live.capabilities(), known()));
        live.unknown().forEach(lfb -> problems.add(unknownClass(lfb)));
        if (Validator.errors(problems).stream().allMatch(Plan::dependsOnFe)) {
            TableDiff links = links();
            TableDiff lfbs = lfbs();
            if (lfbs.size() > 0 && links.size() == 0 && !live.capabilities().modifiableTopology()) {
                problems.add(fixedLfbs(changes.getFirst()));
            }
            writes.addAll(links.deletes());
            writes.addAll(lfbs.deletes());
            writes.addAll(lfbs.sets());
            for (Instance lfb : design.instances()) {
                progress.checkCancelled();
                values(lfb);
            }
            writes.addAll(links.sets());
            topology.nodes().ifPresent(this::layout);
            if (topology.has(LfbId.RUNTIME)) {
                writes.replaceAll(Planner::compact);
            }
            if (staysDisabled()) {
                problems.add(warning(
                        "fe.disabled",
                        live.fe() + " forwards nothing, whatever its design, until FEObject.1 FEState is set to"
                                + " OperEnable"));
            }
            changes.sort(Comparator.comparing(Change::kind));
        }
        return new Plan(live, blueprint, List.copyOf(problems), List.copyOf(changes), List.copyOf(writes));
    }

    /** Disabling is the operator's choice, which a design that is silent on it does not undo. Only the Java FE is asked. */
    private boolean staysDisabled() throws CeException {
        boolean stated = design.instance(LfbId.FE_OBJECT.classId(), LfbId.FE_OBJECT.instanceId())
                .flatMap(lfb -> lfb.values().find(FE_STATE.path().ids().last()))
                .isPresent();
        return !stated
                && topology.has(LfbId.RUNTIME)
                && new Components(live.fe())
                        .find(FE_STATE)
                        .filter(state ->
                                !Notation.format(FE_STATE.type(), state).equals("OperEnable"))
                        .isPresent();
    }

    private static Write compact(Write write) {
        return write instanceof Write.Replace(Target target, ArrayValue table)
                        && target.path().ids().size() == 1
                        && !target.tableType().fixed()
                        && ValueCodec.isWhole(table)
                ? new Write.Load(target, table)
                : write;
    }

    private Problem unknownClass(Instance lfb) {
        String fate = foreign.contains(LfbId.of(lfb))
                ? "it is left as it is"
                : "it is removed, and a rollback cannot bring it back";
        String message = "%s has %s of %s, which no library of the design defines; %s"
                .formatted(live.fe(), lfb.name(), lfb.className(), fate);
        return warning("fe.class", message);
    }

    private Problem warning(String code, String message) {
        return new Problem(
                Severity.WARNING, code, message, design.origin(), Optional.empty(), Optional.empty(), List.of());
    }

    private Problem fixedLfbs(Change change) {
        String message = "the %s cannot be %s: %s has a fixed topology; pull its design and change only the values"
                .formatted(change.text(), change.kind() == Change.Kind.ADD_LFB ? "added" : "removed", live.fe());
        Optional<Instance> lfb = change.lfb().flatMap(design::instance);
        return new Problem(
                Severity.ERROR,
                "fe.topology",
                message,
                lfb.map(Instance::origin).orElse(design.origin()),
                lfb.map(Instance::name),
                Optional.empty(),
                List.of());
    }

    /** The running graph without the foreign LFBs, for a fixed topology to be compared with. */
    private Graph known() {
        return live.graph()
                .withInstances(live.graph().instances().stream()
                        .filter(lfb -> !foreign.contains(LfbId.of(lfb)))
                        .toList())
                .withLinks(topology.links().values().stream()
                        .filter(link -> foreignEnds(link) == 0)
                        .map(topology::connection)
                        .toList());
    }

    private int foreignEnds(Value link) {
        return (foreign.contains(Topology.from(link)) ? 1 : 0) + (foreign.contains(Topology.to(link)) ? 1 : 0);
    }

    private TableDiff lfbs() {
        List<Value> wanted = new ArrayList<>();
        topology.lfbs().stream()
                .filter(lfb -> lfb.isCore() || foreign.contains(lfb))
                .map(Topology::selector)
                .forEach(wanted::add);
        datapath().map(LfbId::of).map(Topology::selector).forEach(wanted::add);
        TableDiff diff = TableDiff.byContent(Topology.SELECTORS, topology.selectors(), wanted, row -> row);
        diff.removed().forEach((_, row) -> {
            LfbId lfb = LfbId.of(row);
            changes.add(lfbChange(Change.Kind.REMOVE_LFB, topology.name(lfb), lfb));
        });
        diff.written()
                .forEach((_, row) ->
                        changes.add(lfbChange(Change.Kind.ADD_LFB, designName(LfbId.of(row)), LfbId.of(row))));
        return diff;
    }

    private Change lfbChange(Change.Kind kind, String name, LfbId lfb) {
        return Change.ofLfb(kind, name, "lfb " + name + " (" + lfb.name(design.catalog()) + ")", 1);
    }

    private TableDiff links() {
        Map<Value, Connection> drawn = new LinkedHashMap<>();
        design.links().forEach(link -> drawn.put(Topology.row(design, link), link));
        List<Value> wanted = new ArrayList<>(drawn.keySet());
        int keepFrom = live.capabilities().modifiableTopology() ? 2 : 1;
        topology.links().values().stream()
                .filter(link -> foreignEnds(link) >= keepFrom)
                .forEach(wanted::add);
        TableDiff diff = TableDiff.byContent(Topology.LINKS, topology.links(), wanted, row -> row);
        diff.removed()
                .forEach((_, row) -> changes.add(Change.ofLink(Change.Kind.REMOVE_LINK, topology.connection(row))));
        diff.written()
                .forEach((_, row) ->
                        changes.add(Change.ofLink(Change.Kind.ADD_LINK, Objects.requireNonNull(drawn.get(row)))));
        return diff;
    }

    private void values(Instance lfb) throws CeException {
        LfbClass lfbClass = lfb.lfbClass().orElseThrow();
        Optional<Instance> running = live.graph().instance(lfb.classId(), lfb.instanceId());
        boolean core = LfbId.of(lfb).isCore();
        for (Component component : lfbClass.components()) {
            Target target = Target.of(lfbClass, lfb.instanceId()).child(component.id());
            boolean set = lfb.values().find(component.id()).isPresent();
            Optional<Value> now = core && set && component.access().readable()
                    ? new Components(live.fe()).find(target)
                    : running.flatMap(old -> old.values().find(component.id()));
            if (component.access().writable() && (set || now.isPresent())) {
                ValueDiff.plan(lfb.name(), target, now, lfb.value(component), changes, writes);
            }
        }
    }

    private void layout(ArrayValue nodes) {
        if (!design.name().equals(topology.designName())) {
            changes.add(new Change(
                    Change.Kind.LAYOUT, Optional.empty(), Optional.empty(), "the design's name: " + design.name(), 1));
            writes.add(new Write.Replace(Topology.DESIGN_NAME, Value.of(design.name())));
        }
        List<Value> wanted = topology.nodesFor(datapath().toList(), blueprint.layout());
        TableDiff diff = TableDiff.byContent(Topology.NODES, nodes, wanted, LfbId::of);
        writes.addAll(diff.deletes());
        writes.addAll(diff.sets());
        // A note comes and goes with its LFB, as a part of that one change.
        diff.written().forEach((_, row) -> {
            LfbId lfb = LfbId.of(row);
            String name = designName(lfb);
            if (topology.has(lfb)) {
                String text = name.equals(topology.name(lfb))
                        ? "the position of " + name
                        : "the name of " + topology.name(lfb) + ": " + name;
                changes.add(Change.ofLfb(Change.Kind.LAYOUT, name, text, 1));
            }
        });
    }

    private Stream<Instance> datapath() {
        return design.instances().stream().filter(lfb -> !LfbId.of(lfb).isCore());
    }

    private String designName(LfbId lfb) {
        return design.instance(lfb.classId(), lfb.instanceId()).orElseThrow().name();
    }
}
