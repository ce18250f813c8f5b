package org.forces.fe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.forces.fe.state.Core;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.files.Designs;
import org.forces.model.files.Libraries;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.PropertyTypes;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.Notation;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Operation;
import org.forces.protocol.OperationType;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Pieces;
import org.forces.protocol.value.ValueCodec;
import org.forces.testing.Checkout;

/** One operation of a test, written with names: {@code Op.set("FEPO.1", "CEHDI", "100")}. */
record Op(LfbId lfb, OperationType type, Tlv tlv) {
    static final Catalog CATALOG = catalog();

    static LfbId lfb(String name) {
        int dot = name.lastIndexOf('.');
        return new LfbId(CATALOG.require(name.substring(0, dot)).id(), Integer.parseInt(name.substring(dot + 1)));
    }

    static ComponentPath path(String lfb, String path) {
        LfbClass lfbClass = CATALOG.lfbClass(lfb(lfb).classId()).orElseThrow();
        return path.isEmpty() ? ComponentPath.root(lfbClass) : ComponentPath.parse(lfbClass, path);
    }

    static Op of(String lfb, OperationType type, String path, Tlv... children) {
        return new Op(lfb(lfb), type, Tlv.PathData.of(Pieces.ids(path(lfb, path).ids()), children));
    }

    static Op of(String lfb, OperationType type, List<Integer> ids, Tlv... children) {
        return new Op(lfb(lfb), type, Tlv.PathData.of(ids, children));
    }

    static Op set(String lfb, String path, String value) {
        DataType type = path(lfb, path).type();
        return of(lfb, OperationType.SET, path, ValueCodec.encode(type, Notation.parseSparse(type, value)));
    }

    static Op del(String lfb, String path) {
        return of(lfb, OperationType.DEL, path);
    }

    static Op create(int row, String lfb) {
        return set("FEObject.1", "LFBSelectors[" + row + "]", selector(lfb(lfb)));
    }

    static Op link(int row, String from, String output, String to, String input) {
        return link(row, lfb(from), Endpoint.parse("a." + output), lfb(to), Endpoint.parse("b." + input));
    }

    /** Sets one property of an event: 2 is the registration, 3 the threshold and so on. */
    static Op event(String lfb, String event, int property, int value) {
        EventDef found =
                CATALOG.lfbClass(lfb(lfb).classId()).orElseThrow().event(event).orElseThrow();
        Value properties = StructValue.empty(PropertyTypes.EVENT).with(property, Value.of(value));
        return of(
                lfb,
                OperationType.SET_PROP,
                List.of(found.baseId(), found.id()),
                ValueCodec.sparse(PropertyTypes.EVENT, properties));
    }

    static Op subscribe(String lfb, String event) {
        return event(lfb, event, 2, 1);
    }

    static Op commit() {
        return new Op(Core.FE_OBJECT, OperationType.COMMIT, Tlv.Result.SUCCESS);
    }

    /** What makes an empty FE run a design. Its LFBs take the selector rows from 10. */
    static List<Op> design(Path file) throws IOException {
        Graph graph = Designs.read(file).graph();
        List<Op> ops = new ArrayList<>();
        for (Instance each : graph.instances()) {
            String name = each.className() + "." + each.instanceId();
            ops.add(create(10 + graph.instances().indexOf(each), name));
            for (Component component : each.lfbClass().orElseThrow().components()) {
                each.values()
                        .find(component.id())
                        .ifPresent(value -> ops.add(of(
                                name,
                                OperationType.SET,
                                component.name(),
                                ValueCodec.encode(component.type(), value))));
            }
        }
        for (Connection link : graph.links()) {
            LfbId from = LfbId.of(graph.instance(link.from().lfb()).orElseThrow());
            LfbId to = LfbId.of(graph.instance(link.to().lfb()).orElseThrow());
            ops.add(link(graph.links().indexOf(link), from, link.from(), to, link.to()));
        }
        return ops;
    }

    static List<Op> example(String name) throws IOException {
        return design(Checkout.path("examples/" + name + "/" + name + ".datapath"));
    }

    Tlv toTlv() {
        Operation operation = type == OperationType.COMMIT || type == OperationType.TRCOMP
                ? Operation.of(type)
                : Operation.of(type, tlv);
        return Tlv.LfbSelect.of(lfb.classId(), lfb.instanceId(), operation);
    }

    private static Op link(int row, LfbId from, Endpoint output, LfbId to, Endpoint input) {
        return set(
                "FEObject.1",
                "LFBTopology[" + row + "]",
                "{\"FromLFBID\": %s, \"FromPortGroup\": \"%s\", \"FromPortIndex\": %d, \"ToLFBID\": %s, \"ToPortGroup\": \"%s\", \"ToPortIndex\": %d}"
                        .formatted(
                                selector(from),
                                output.port(),
                                output.index(),
                                selector(to),
                                input.port(),
                                input.index()));
    }

    private static String selector(LfbId lfb) {
        return "{\"LFBClassID\": %d, \"LFBInstanceID\": %d}".formatted(lfb.classId(), lfb.instanceId());
    }

    private static Catalog catalog() {
        try {
            return Catalog.builtIn().with(Libraries.read(Checkout.path("examples/plugin/VlanTag.xml")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
