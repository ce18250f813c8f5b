package org.forces.fe.state;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.value.Value;

/** The components of core LFBs whose values the FE keeps itself, such as counters and the master's ID. */
public final class Controls {
    /** Checks a value that a CE writes. */
    @FunctionalInterface
    public interface Check {
        void accept(Value value) throws Rejection;
    }

    /** Writing one is an order, carried out after the commit; it is neither stored nor undone. */
    public record Control(Supplier<Value> reader, Check check, Consumer<Value> order) {}

    private final Map<Slot, Control> controls = new HashMap<>();

    /** Adds a read-only component or a capability. */
    public void add(LfbId lfb, String component, Supplier<Value> reader) {
        add(lfb, component, reader, _ -> {}, _ -> {});
    }

    public void add(LfbId lfb, String component, Supplier<Value> reader, Check check, Consumer<Value> order) {
        controls.put(Core.slot(lfb, component), new Control(reader, check, order));
    }

    public Optional<Control> find(Slot slot) {
        return Optional.ofNullable(controls.get(slot));
    }
}
