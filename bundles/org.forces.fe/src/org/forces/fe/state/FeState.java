package org.forces.fe.state;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.BoolValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** A committed configuration. It is immutable, so any thread may read it. */
public final class FeState extends Configuration {
    private final NavigableMap<Slot, Value> slots;
    private final ClassSet classes;

    FeState(NavigableMap<Slot, Value> slots, ClassSet classes) {
        this.slots = slots;
        this.classes = classes;
    }

    /** An FE that has only its core LFBs. */
    public static FeState initial(ClassSet classes) {
        NavigableMap<Slot, Value> slots = new TreeMap<>();
        ArrayValue.Builder selectors = ArrayValue.builder();
        for (LfbId lfb : Core.ALL) {
            if (classes.find(lfb.classId()).isPresent()) {
                slots.put(Slot.instance(lfb), BoolValue.TRUE);
                selectors.add(StructValue.of(
                        Core.rowType(Core.SELECTORS), Value.unsigned(lfb.classId()), Value.unsigned(lfb.instanceId())));
            }
        }
        slots.put(Core.SELECTORS, selectors.build());
        return new FeState(slots, classes);
    }

    @Override
    NavigableMap<Slot, Value> slots() {
        return slots;
    }

    @Override
    public ClassSet classes() {
        return classes;
    }

    /** The slots that are set, in order. */
    public Set<Slot> used() {
        return Collections.unmodifiableSet(slots.keySet());
    }

    /** The slots that were written on the way from another state to this one, in order. Tables are not compared. */
    public List<Slot> changedSince(FeState before) {
        Set<Slot> changed = new TreeSet<>();
        slots.forEach((slot, value) -> {
            if (before.slots.get(slot) != value) {
                changed.add(slot);
            }
        });
        before.slots.keySet().stream().filter(slot -> !slots.containsKey(slot)).forEach(changed::add);
        return List.copyOf(changed);
    }

    public boolean isEnabled() {
        return get(Core.FE_STATE).equals(Core.OPER_ENABLE);
    }
}
