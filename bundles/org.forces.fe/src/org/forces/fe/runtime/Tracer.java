package org.forces.fe.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.forces.engine.DropCause;
import org.forces.engine.core.Node;
import org.forces.engine.core.Trace;
import org.forces.fe.operation.Wire;
import org.forces.fe.state.Controls;
import org.forces.fe.state.Core;
import org.forces.fe.state.Rejection;
import org.forces.fe.state.Slot;
import org.forces.fe.store.Store;
import org.forces.lfbs.runtime.Datapath;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.schema.DataType;
import org.forces.model.schema.MetadataDef;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnknownType;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Bytes;
import org.forces.protocol.Tlv;

/** The trace components of Ext-Runtime. It is called under the FE's lock. */
public final class Tracer {
    private static final Slot REQUEST = Core.slot(Core.RUNTIME, "TraceRequest");
    private static final Slot FRAME = Core.slot(Core.RUNTIME, "TraceFrame");
    private static final StructType STEP = Core.rowType(Core.slot(Core.RUNTIME, "Trace"));
    private static final int MAX_BYTES = 2048;

    private final Store store;
    private final Datapath datapath;
    private Value request = Values.defaultOf(Core.typeOf(REQUEST));
    private Optional<Trace> trace = Optional.empty();

    public Tracer(Store store, Datapath datapath) {
        this.store = store;
        this.datapath = datapath;
    }

    public void addTo(Controls controls) {
        controls.add(Core.RUNTIME, "TraceRequest", () -> request, _ -> {}, this::choose);
        controls.add(
                Core.RUNTIME, "TraceFrame", () -> Values.defaultOf(Core.typeOf(FRAME)), this::checkFrame, this::inject);
        controls.add(Core.RUNTIME, "Trace", this::steps);
    }

    private void choose(Value wanted) {
        request = wanted;
        StructValue fields = wanted.asStruct();
        int count = (int) Math.min(fields.get("Count").asLong(), Trace.MAX_STEPS);
        start(
                count == 0
                        ? Optional.empty()
                        : Optional.of(new Trace(
                                fields.get("Port").asInt(), fields.get("Skip").asLong(), count)));
    }

    private void checkFrame(Value frame) throws Rejection {
        store.state()
                .require(new LfbId(Core.PHY_CLASS, frame.asStruct().get("Port").asInt()));
    }

    private void inject(Value frame) {
        int port = frame.asStruct().get("Port").asInt();
        Trace single = new Trace(port, 0, 0);
        start(Optional.of(single));
        datapath.ports().inject(port, frame.asStruct().get("Bytes").asBytes(), single);
    }

    private void start(Optional<Trace> next) {
        trace = next;
        datapath.engine().trace(next.orElse(null));
    }

    private Value steps() {
        Map<Node, LfbId> ids = new HashMap<>();
        return ArrayValue.of(trace.map(Trace::steps).orElse(List.of()).stream()
                .map(step -> row(
                        step,
                        ids.computeIfAbsent(
                                step.node(), node -> datapath.idOf(node).orElse(Core.NONE))))
                .toList());
    }

    private Value row(Trace.Step step, LfbId lfb) {
        DropCause dropped = step.dropped();
        return StructValue.of(
                STEP,
                Value.of(step.packet() - 1),
                Value.unsigned(lfb.classId()),
                Value.unsigned(lfb.instanceId()),
                Value.of(step.output()),
                Value.unsigned(step.outputIndex()),
                ArrayValue.of(step.parts().stream()
                        .map(part -> Value.unsigned(part.number()))
                        .toList()),
                Value.of(dropped != null ? Counters.words(dropped) : step.next() == null ? "sent" : ""),
                Value.of(step.metadata().entrySet().stream()
                        .map(item -> describe(item.getKey(), item.getValue()))
                        .collect(Collectors.joining(" "))),
                Value.of(step.bytes().length),
                Value.of(Arrays.copyOf(step.bytes(), Math.min(step.bytes().length, MAX_BYTES))));
    }

    private String describe(int id, byte[] value) {
        Optional<MetadataDef> definition = store.state().classes().catalog().metadata(id);
        String name = definition.map(MetadataDef::name).orElse(Integer.toUnsignedString(id));
        try {
            DataType type = definition.isPresent() ? definition.get().type() : new UnknownType(name);
            return name + "="
                    + Notation.format(type, Wire.decode(type, new Tlv.FullData(Bytes.wrap(value))))
                            .replace(" ", "");
        } catch (Rejection otherSize) {
            return name + "=0x" + HexFormat.of().formatHex(value);
        }
    }
}
