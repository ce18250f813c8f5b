package org.forces.ce.deploy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.model.files.Design;
import org.forces.model.files.DesignSaver;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Access;
import org.forces.model.schema.Component;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.source.Origin;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;
import org.forces.validation.Problem;
import org.forces.validation.Severity;

/** What an FE held before a deploy, as a design that needs no file outside its folder. */
final class Snapshot {
    private static final Target FAILOVER = Target.of(LfbId.FEPO, "CEFailoverPolicy");

    private Snapshot() {}

    /** Saves all that a plan may remove or change. */
    static void save(Plan plan, Path file, Progress progress) throws IOException {
        LiveFe live = plan.live();
        if (!live.unknown().isEmpty() && !live.supplied().isEmpty()) {
            live = Discovery.read(plan.fe(), plan.blueprint().graph().catalog(), progress);
        }
        Blueprint held = live.toBlueprint();
        List<Instance> lfbs = new ArrayList<>(held.graph().instances());
        for (Instance lfb : plan.blueprint().graph().instances()) {
            if (LfbId.of(lfb).isCore()) {
                lfbs.add(coreValues(live, lfb));
            }
        }
        Graph graph = held.graph().withInstances(lfbs);
        Map<String, XmlElement> copies = new HashMap<>(live.supplied());
        for (Library library : DesignSaver.librariesOf(graph)) {
            String origin = library.origin().file();
            if (!copies.containsKey(origin)) {
                copies.put(origin, XmlDocument.read(Path.of(origin)).root());
            }
        }
        Blueprint.of(graph, held.layout()).save(file, copies);
    }

    /** A snapshot without its LFBs of unknown classes, which no deploy can make and most leave alone. */
    static Blueprint deployable(Blueprint saved) {
        Graph all = saved.graph();
        if (all.instances().stream().noneMatch(Snapshot::isUnknown)) {
            return saved;
        }
        Graph known = all.withInstances(
                        all.instances().stream().filter(lfb -> !isUnknown(lfb)).toList())
                .withLinks(all.links().stream()
                        .filter(link -> !touchesUnknown(all, link))
                        .toList());
        Design design = saved.design();
        return new Blueprint(
                new Design(known, Optional.empty(), false, design.libraries(), design.faults(), design.files()),
                saved.layout());
    }

    /** What of a snapshot a rollback cannot bring back to an FE. A missing LFB is an error. */
    static List<Problem> losses(Blueprint saved, LiveFe live) {
        Graph graph = saved.graph();
        List<Problem> losses = new ArrayList<>();
        for (Instance lfb : graph.instances()) {
            if (isUnknown(lfb) && !live.topology().has(LfbId.of(lfb))) {
                String message = "%s cannot be brought back: no library defined class %s when it was removed, so its"
                        + " values were not read; deploy its design again";
                losses.add(problem(Severity.ERROR, message.formatted(lfb.name(), lfb.className()), lfb.origin()));
            }
        }
        Set<String> linked = live.graph().links().stream().map(Snapshot::ends).collect(Collectors.toSet());
        for (Connection link : graph.links()) {
            if (touchesUnknown(graph, link) && !linked.contains(ends(link))) {
                String message = "the link " + ends(link) + " is not brought back: no library defines its LFB's class";
                losses.add(problem(Severity.WARNING, message, link.origin()));
            }
        }
        saved.writeOnly()
                .forEach(component -> losses.add(problem(
                        Severity.WARNING,
                        component + " is write-only, so its old value is not known",
                        graph.origin())));
        return losses;
    }

    /** The present values of those components of a core LFB that a design is about to change. */
    private static Instance coreValues(LiveFe live, Instance wanted) throws CeException {
        LfbClass lfbClass = wanted.lfbClass().orElseThrow();
        StructValue values = StructValue.empty(lfbClass.struct());
        for (Component component : lfbClass.components()) {
            Optional<Value> next = wanted.values().find(component.id());
            Target target = Target.of(lfbClass, wanted.instanceId()).child(component.id());
            Optional<Value> now = next.isPresent() && component.access() == Access.READ_WRITE
                    ? new Components(live.fe()).find(target)
                    : Optional.empty();
            // The Java FE reads 0 while it has no policy, but once told 0 it drops its design when the CE leaves.
            boolean fatal = target.lfb().equals(FAILOVER.lfb())
                    && target.path().ids().equals(FAILOVER.path().ids())
                    && now.equals(Optional.of(Value.of(0)));
            if (now.isPresent() && !now.equals(next) && !fatal) {
                values = values.with(component.id(), now.get());
            }
        }
        return Instance.of(live.topology().name(LfbId.of(wanted)), lfbClass, wanted.instanceId(), values);
    }

    /** Such an LFB is saved by its class ID. One that names its class has lost its library, which is an error. */
    private static boolean isUnknown(Instance lfb) {
        return lfb.lfbClass().isEmpty() && lfb.classId() != 0;
    }

    private static boolean touchesUnknown(Graph graph, Connection link) {
        return Stream.of(link.from(), link.to())
                .flatMap(end -> graph.instance(end.lfb()).stream())
                .anyMatch(Snapshot::isUnknown);
    }

    private static String ends(Connection link) {
        return link.from() + " -> " + link.to();
    }

    private static Problem problem(Severity severity, String message, Origin origin) {
        return new Problem(severity, "fe.class", message, origin, Optional.empty(), Optional.empty(), List.of());
    }
}
