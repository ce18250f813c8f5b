package org.forces.ce.deploy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.graph.SupportedLfb;
import org.forces.model.schema.Access;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.LfbClass;
import org.forces.model.source.Origin;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;

/** Asks an FE what it can do and what it runs. */
public final class Discovery {
    /** RFC 7409's Figure 3 gives ParallelLFBs this ID, and its library 10. */
    private static final int PARALLEL_LFBS_IN_FIGURE = 32;

    private Discovery() {}

    /** Reads only the limits, as a profile holds them. */
    public static FeCapabilities capabilities(Association fe, Progress progress) throws CeException {
        return capabilities(fe, Topology.read(fe, Catalog.builtIn(), progress), progress);
    }

    /**
     * Reads the limits, the graph and all values. A Java FE supplies the libraries of its plug-ins; other classes that
     * the catalog lacks come without values.
     */
    public static LiveFe read(Association fe, Catalog catalog, Progress progress) throws CeException {
        return read(fe, catalog, true, progress);
    }

    /** @param others whether an LFB that no deploy made is read too, if only the FE has its library */
    static LiveFe read(Association fe, Catalog given, boolean others, Progress progress) throws CeException {
        Topology topology = Topology.read(fe, given, progress);
        FeCapabilities capabilities = capabilities(fe, topology, progress);
        List<LfbId> lfbs = topology.lfbs().stream().filter(lfb -> !lfb.isCore()).toList();
        boolean lacking = lfbs.stream()
                .anyMatch(lfb -> given.lfbClass(lfb.classId(), version(capabilities, lfb))
                        .isEmpty());
        FeLibraries supplied =
                lacking && topology.has(LfbId.RUNTIME) ? FeLibraries.read(fe, progress) : FeLibraries.NONE;
        Catalog catalog = supplied.xml().isEmpty() ? given : supplied.beneath(given);
        topology = topology.with(catalog);
        Map<LfbId, LfbClass> classes = new HashMap<>();
        List<Target> targets = new ArrayList<>();
        for (LfbId lfb : lfbs) {
            Catalog known = others || topology.note(lfb).isPresent() ? catalog : given;
            known.lfbClass(lfb.classId(), version(capabilities, lfb))
                    .or(() -> known.lfbClass(lfb.classId()))
                    .ifPresent(lfbClass -> {
                        classes.put(lfb, lfbClass);
                        lfbClass.components().stream()
                                .filter(component -> component.access() == Access.READ_WRITE && !isStatistic(component))
                                .forEach(component -> targets.add(
                                        Target.of(lfbClass, lfb.instanceId()).child(component.id())));
                    });
        }
        Map<LfbId, StructValue> values = values(targets, new Components(fe).findAll(targets, progress));
        List<Instance> instances = new ArrayList<>();
        for (LfbId lfb : lfbs) {
            LfbClass lfbClass = classes.get(lfb);
            String stated = capabilities
                    .supported(lfb.classId())
                    .map(SupportedLfb::name)
                    .orElse(catalog.className(lfb.classId()));
            instances.add(
                    lfbClass == null
                            ? Instance.unknown(topology.name(lfb), stated, lfb.classId(), lfb.instanceId(), Origin.NONE)
                            : Instance.of(
                                    topology.name(lfb),
                                    lfbClass,
                                    lfb.instanceId(),
                                    values.getOrDefault(lfb, StructValue.empty(lfbClass.struct()))));
        }
        String name = topology.designName().isEmpty() && topology.nodes().isEmpty()
                ? "fe-" + fe.feId()
                : topology.designName();
        Graph graph = new Graph(
                name, catalog, instances, List.copyOf(topology.connections().values()), new Origin(fe.toString(), 0));
        return new LiveFe(fe, capabilities, topology, graph, supplied.xml());
    }

    private static String version(FeCapabilities capabilities, LfbId lfb) {
        return capabilities.supported(lfb.classId()).map(SupportedLfb::version).orElse("");
    }

    /** Whether a component counts traffic, and so is no part of a design. */
    public static boolean isStatistic(Component component) {
        return component.access() == Access.READ_RESET || component.isNamedAsStatistic();
    }

    /** Refuses values that lack a required field, as SPARSEDATA can, before anything relies on that field. */
    static void check(Association fe, List<Target> targets, List<Optional<Value>> values) throws CeException {
        for (int i = 0; i < targets.size(); i++) {
            DataType type = targets.get(i).type();
            try {
                values.get(i).ifPresent(value -> Values.check(type, value));
            } catch (ValueException e) {
                throw CeException.refused(fe + " has a faulty " + targets.get(i) + ": " + e.getMessage());
            }
        }
    }

    private static Map<LfbId, StructValue> values(List<Target> targets, List<Optional<Value>> answers) {
        Map<LfbId, StructValue> values = new HashMap<>();
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            answers.get(i)
                    .ifPresent(value -> values.put(
                            target.lfb(),
                            values.getOrDefault(
                                            target.lfb(),
                                            StructValue.empty(target.lfbClass().struct()))
                                    .with(target.path().ids().last(), value)));
        }
        return values;
    }

    private static FeCapabilities capabilities(Association fe, Topology topology, Progress progress)
            throws CeException {
        LfbId splitter = instanceOf(
                topology, Catalog.builtIn().require(FeCapabilities.SPLITTER).id());
        Target parallel =
                Target.of(instanceOf(topology, LfbId.PARALLELIZATION.classId()), FeCapabilities.PARALLEL_LFBS);
        ComponentPath inFigure = new ComponentPath(
                IdPath.of(PARALLEL_LFBS_IN_FIGURE), parallel.path().text(), parallel.type(), Access.READ_ONLY);
        List<Target> targets = List.of(
                Target.of(LfbId.FE_OBJECT, FeCapabilities.MODIFIABLE_TOPOLOGY),
                Target.of(LfbId.FE_OBJECT, FeCapabilities.SUPPORTED_LFBS),
                parallel,
                Target.of(splitter, FeCapabilities.CHUNK_SIZES));
        List<Optional<Value>> values = new ArrayList<>(new Components(fe).findAll(targets.subList(0, 2), progress));
        Optional<Value> table = probe(fe, topology, parallel, progress);
        values.add(
                table.isPresent()
                        ? table
                        : probe(
                                fe,
                                topology,
                                new Target(parallel.lfbClass(), parallel.instanceId(), inFigure),
                                progress));
        values.add(probe(fe, topology, targets.get(3), progress));
        check(fe, targets, values);
        return FeCapabilities.fromValues(fe.toString(), values.get(0), values.get(1), values.get(2), values.get(3));
    }

    /** Of an LFB that the FE does not list, any failure means that there is no such capability. */
    private static Optional<Value> probe(Association fe, Topology topology, Target target, Progress progress)
            throws CeException {
        Components components = new Components(fe);
        return topology.has(target.lfb())
                ? components.find(target)
                : components.getAll(List.of(target), progress).getFirst().value();
    }

    /** A capability can be read only from an instance, so this takes one that exists, if any does. */
    private static LfbId instanceOf(Topology topology, int classId) {
        return topology.lfbs().stream()
                .filter(lfb -> lfb.classId() == classId)
                .findFirst()
                .orElse(new LfbId(classId, 1));
    }
}
