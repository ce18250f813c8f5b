package org.forces.fe.operation;

import java.util.Optional;
import org.forces.fe.state.Controls;
import org.forces.fe.state.Draft;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.Rejection;
import org.forces.fe.state.Slot;
import org.forces.lfbs.runtime.Datapath;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.Values;
import org.forces.model.value.Value;
import org.forces.protocol.ResultCode;

/** Reads and writes whole components, wherever they are kept: in the state, by the FE, or by a running LFB. */
public final class Components {
    private final Controls controls;
    private final Datapath datapath;
    private final LiveValues liveValues;

    public Components(Controls controls, Datapath datapath, FeLog log) {
        liveValues = new LiveValues(log);
        this.controls = controls;
        this.datapath = datapath;
    }

    /** A component or capability, whatever its access. */
    Value read(Draft draft, Slot slot) throws Rejection {
        Optional<Controls.Control> control = controls.find(slot);
        if (control.isPresent()) {
            Value ordered = draft.orders().get(slot);
            return ordered != null ? ordered : control.get().reader().get();
        }
        LfbClass lfbClass = draft.classOf(slot.lfb());
        int id = slot.path().get(0);
        Optional<Value> live = liveValues.read(
                lfbClass,
                slot,
                () -> lfbClass.isCapability(id) ? capability(draft, lfbClass, slot) : datapath.read(slot.lfb(), id));
        return live.orElseGet(() -> draft.get(slot));
    }

    /** The same, but empty if the LFB gives no value that fits. The log says why. */
    public Optional<Value> tryRead(Draft draft, Slot slot) {
        try {
            return Optional.of(read(draft, slot));
        } catch (Rejection logged) {
            return Optional.empty();
        }
    }

    /** The value at an address. */
    Value require(Draft draft, Address address) throws Rejection {
        return Values.get(read(draft, address.slot()), address.path().skip(1))
                .orElseThrow(() ->
                        new Rejection(ResultCode.COMPONENT_DOES_NOT_EXIST, address.described() + " does not exist"));
    }

    void write(Draft draft, Slot slot, Value value) throws Rejection {
        Optional<Controls.Control> control = controls.find(slot);
        if (control.isPresent()) {
            control.get().check().accept(value);
            draft.orders().put(slot, value);
        } else {
            draft.put(slot, value);
        }
    }

    void clear(Draft draft, Slot slot) throws Rejection {
        if (controls.find(slot).isPresent()) {
            write(draft, slot, draft.get(slot));
        } else {
            draft.clear(slot);
        }
    }

    private Optional<Value> capability(Draft draft, LfbClass lfbClass, Slot slot) {
        int id = slot.path().get(0);
        if (lfbClass.isA(FeCapabilities.SPLITTER)
                && lfbClass.component(id).orElseThrow().name().equals(FeCapabilities.CHUNK_SIZES)) {
            return draft.classes()
                    .capabilities()
                    .chunkLimitsValue()
                    .or(() -> Profiles.javaFe().chunkLimitsValue());
        }
        return datapath.read(slot.lfb(), id).or(() -> datapath.capability(lfbClass, id));
    }
}
