package org.forces.fe.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Slot;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Component;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Port;
import org.forces.model.source.Origin;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** The datapath that a state describes, in the form that the rules and the engine take. */
final class DesignGraph {
    private final FeState state;
    private final Map<LfbId, String> names = new LinkedHashMap<>();
    private final Map<String, LfbId> ids = new HashMap<>();

    DesignGraph(FeState state) {
        this.state = state;
        Map<LfbId, String> given = new HashMap<>();
        state.get(Core.NODES)
                .asArray()
                .forEach((_, row) ->
                        given.put(Core.selected(row), row.asStruct().get("Name").asString()));
        for (Value row : state.get(Core.SELECTORS).asArray().values()) {
            LfbId lfb = Core.selected(row);
            if (!Core.ALL.contains(lfb)) {
                name(lfb, given.getOrDefault(lfb, ""));
            }
        }
    }

    Graph graph() {
        List<Instance> instances = names.keySet().stream().map(this::instance).toList();
        List<Connection> links = state.get(Core.TOPOLOGY).asArray().values().stream()
                .map(row -> new Connection(end(row.asStruct(), "From"), end(row.asStruct(), "To")))
                .toList();
        return new Graph(
                state.get(Core.DESIGN_NAME).asString(), state.classes().catalog(), instances, links, Origin.NONE);
    }

    LfbId idOf(String name) {
        return ids.getOrDefault(name, Core.NONE);
    }

    /** The designer's name where there is a usable one, so that refusals read like the editor's problems. */
    private String name(LfbId lfb, String wanted) {
        String name =
                wanted.isBlank() || ids.containsKey(wanted) ? state.classes().name(lfb) : wanted;
        while (ids.containsKey(name)) {
            name += "'";
        }
        ids.put(name, lfb);
        if (state.has(lfb) && !Core.ALL.contains(lfb)) {
            names.put(lfb, name);
        }
        return name;
    }

    private Instance instance(LfbId lfb) {
        LfbClass lfbClass = state.classOf(lfb);
        StructValue values = StructValue.empty(lfbClass.struct());
        for (Component component : lfbClass.components()) {
            Optional<Value> value = state.target(lfb, component.id())
                    .flatMap(to -> Values.get(
                            state.get(Slot.value(to.lfb(), to.path().get(0))),
                            to.path().skip(1)))
                    .or(() -> state.find(Slot.value(lfb, component.id())));
            if (value.isPresent()) {
                values = values.with(component.id(), value.get());
            }
        }
        return Instance.of(names.getOrDefault(lfb, ""), lfbClass, lfb.instanceId(), values);
    }

    private Endpoint end(StructValue link, String side) {
        LfbId lfb = Core.selected(link.get(side + "LFBID"));
        String port = link.get(side + "PortGroup").asString();
        int index = link.get(side + "PortIndex").asInt();
        if (!names.containsKey(lfb)) {
            return Endpoint.of(name(lfb, ""), port);
        }
        LfbClass lfbClass = state.classOf(lfb);
        boolean group = lfbClass.output(port)
                .or(() -> lfbClass.input(port))
                .filter(Port::group)
                .isPresent();
        return new Endpoint(names.getOrDefault(lfb, ""), port, index, group || index != 0);
    }
}
