package org.forces.ce.deploy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Port;
import org.forces.model.source.Blanks;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** An FE's LFBs and links as the rows of its tables, and the names that a deploy has left on a Java FE. */
public final class Topology {
    static final Target SELECTORS = Target.of(LfbId.FE_OBJECT, "LFBSelectors");
    static final Target LINKS = Target.of(LfbId.FE_OBJECT, "LFBTopology");
    static final Target NODES = Target.of(LfbId.RUNTIME, "Nodes");
    static final Target DESIGN_NAME = Target.of(LfbId.RUNTIME, "DesignName");

    private final Catalog catalog;
    private final List<Optional<Value>> values;
    private final ArrayValue selectors;
    private final ArrayValue links;
    private final Optional<ArrayValue> nodes;
    private final String designName;
    private final Map<LfbId, StructValue> notes = new HashMap<>();
    private final Map<LfbId, String> names = new LinkedHashMap<>();

    private Topology(Catalog catalog, List<Optional<Value>> values) {
        this.catalog = catalog;
        this.values = values;
        selectors = values.get(0).orElse(ArrayValue.EMPTY).asArray();
        links = values.get(1).orElse(ArrayValue.EMPTY).asArray();
        nodes = values.get(2).map(Value::asArray);
        // A design file drops the space around a name, so no design could give such a name back.
        designName = Blanks.strip(values.get(3).map(Value::asString).orElse(""));
        nodes.ifPresent(table -> table.forEach((_, row) -> notes.put(LfbId.of(row), row.asStruct())));
        selectors.values().forEach(row -> names.put(LfbId.of(row), ""));
        Set<String> taken = new HashSet<>();
        // The designer's names come first, so that a made-up one never takes their place.
        names.replaceAll((lfb, _) -> !noted(lfb).isEmpty() && taken.add(noted(lfb)) ? noted(lfb) : "");
        names.replaceAll((lfb, own) -> own.isEmpty() ? freeName(lfb, taken) : own);
    }

    public static Topology read(Association fe, Catalog catalog, Progress progress) throws CeException {
        List<Target> targets = List.of(SELECTORS, LINKS, NODES, DESIGN_NAME);
        Components components = new Components(fe);
        List<Optional<Value>> values = new ArrayList<>(components.findAll(targets.subList(0, 2), progress));
        boolean ours =
                values.getFirst().orElse(ArrayValue.EMPTY).asArray().values().contains(selector(LfbId.RUNTIME));
        values.addAll(
                ours
                        ? components.findAll(targets.subList(2, 4), progress)
                        : List.of(Optional.empty(), Optional.empty()));
        Discovery.check(fe, targets, values);
        return new Topology(catalog, values);
    }

    /** The same rows, read with more classes known. */
    Topology with(Catalog other) {
        return other == catalog ? this : new Topology(other, values);
    }

    /** Every instance, the core LFBs included, in the FE's order. */
    public List<LfbId> lfbs() {
        return List.copyOf(names.keySet());
    }

    public boolean has(LfbId lfb) {
        return names.containsKey(lfb);
    }

    /** The designer's name where the FE keeps it, else one made of class and instance. */
    public String name(LfbId lfb) {
        return Optional.ofNullable(names.get(lfb))
                .orElseGet(() -> lfb.name(catalog).replace('.', '_'));
    }

    /** The links by their row in LFBTopology. */
    public Map<Integer, Connection> connections() {
        Map<Integer, Connection> rows = new LinkedHashMap<>();
        links.forEach((index, row) -> rows.put(index, connection(row)));
        return rows;
    }

    /** One end of a link, with an index if the port is a group. */
    public Endpoint endpoint(LfbId lfb, String port, int index) {
        boolean group = catalog.lfbClass(lfb.classId())
                .flatMap(type -> type.output(port).or(() -> type.input(port)))
                .filter(Port::group)
                .isPresent();
        return new Endpoint(name(lfb), port, index, group || index != 0);
    }

    Connection connection(Value row) {
        StructValue link = row.asStruct();
        return new Connection(
                endpoint(
                        from(row),
                        link.get("FromPortGroup").asString(),
                        link.get("FromPortIndex").asInt()),
                endpoint(
                        to(row),
                        link.get("ToPortGroup").asString(),
                        link.get("ToPortIndex").asInt()));
    }

    static LfbId from(Value link) {
        return LfbId.of(link.asStruct().get("FromLFBID"));
    }

    static LfbId to(Value link) {
        return LfbId.of(link.asStruct().get("ToLFBID"));
    }

    static Value selector(LfbId lfb) {
        return SELECTORS.row(Value.unsigned(lfb.classId()), Value.unsigned(lfb.instanceId()));
    }

    /** The row for a link of a valid graph, with the ports in their proper spelling. */
    static Value row(Graph graph, Connection link) {
        return LINKS.row(
                selector(LfbId.of(graph.instance(link.from().lfb()).orElseThrow())),
                Value.of(graph.output(link.from()).orElseThrow().name()),
                Value.unsigned(link.from().index()),
                selector(LfbId.of(graph.instance(link.to().lfb()).orElseThrow())),
                Value.of(graph.input(link.to()).orElseThrow().name()),
                Value.unsigned(link.to().index()));
    }

    /**
     * The rows of Nodes for a design's LFBs. What a pull would give back anyway is left as it is, so that deploying
     * a pulled design sends nothing, also where LFBs were made, renamed or removed with {@code set}.
     */
    List<Value> nodesFor(List<Instance> lfbs, Map<String, Position> layout) {
        Map<LfbId, Value> rows = new LinkedHashMap<>(notes);
        rows.keySet().removeIf(lfb -> has(lfb) && !lfb.isCore());
        for (Instance lfb : lfbs) {
            LfbId id = LfbId.of(lfb);
            Position at = layout.get(lfb.name());
            if (has(id) && name(id).equals(lfb.name()) && position(id).equals(Optional.ofNullable(at))) {
                note(id).ifPresent(note -> rows.put(id, note));
            } else {
                rows.put(id, node(lfb, at));
            }
        }
        return List.copyOf(rows.values());
    }

    private static Value node(Instance lfb, @Nullable Position at) {
        return NODES.row(
                Value.unsigned(lfb.classId()),
                Value.unsigned(lfb.instanceId()),
                Value.of(lfb.name()),
                at == null ? null : Value.of(at.x()),
                at == null ? null : Value.of(at.y()));
    }

    Optional<StructValue> note(LfbId lfb) {
        return Optional.ofNullable(notes.get(lfb));
    }

    Optional<Position> position(LfbId lfb) {
        return note(lfb)
                .flatMap(note ->
                        note.find("X").flatMap(x -> note.find("Y").map(y -> new Position(x.asInt(), y.asInt()))));
    }

    ArrayValue selectors() {
        return selectors;
    }

    ArrayValue links() {
        return links;
    }

    /** Empty if the FE keeps no names. */
    Optional<ArrayValue> nodes() {
        return nodes;
    }

    String designName() {
        return designName;
    }

    private String noted(LfbId lfb) {
        return note(lfb).map(note -> Blanks.strip(note.get("Name").asString())).orElse("");
    }

    private String freeName(LfbId lfb, Set<String> taken) {
        String wanted = noted(lfb).isEmpty() ? lfb.name(catalog).replace('.', '_') : noted(lfb);
        String name = wanted;
        for (int copy = 2; !taken.add(name); copy++) {
            name = wanted + "_" + copy;
        }
        return name;
    }
}
