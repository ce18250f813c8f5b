package org.forces.fe.state;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.typed.IdPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.BoolValue;
import org.forces.model.value.Value;
import org.forces.protocol.ResultCode;
import org.forces.validation.JavaFe;

/** The next state while it is being made. Nothing shows outside until it is committed, so dropping it is the roll-back. */
public final class Draft extends Configuration {
    /** Statistics to zero on commit. */
    public record Reset(LfbId lfb, IdPath path) {}

    private final FeState base;
    private final Map<Slot, Value> orders = new LinkedHashMap<>();
    private final Set<Reset> resets = new LinkedHashSet<>();
    private NavigableMap<Slot, Value> slots;
    private boolean shared = true;
    private ClassSet classes;
    private Optional<Slot> justLoaded = Optional.empty();

    public Draft(FeState base) {
        this.base = base;
        slots = base.slots();
        classes = base.classes();
    }

    @Override
    NavigableMap<Slot, Value> slots() {
        return slots;
    }

    @Override
    public ClassSet classes() {
        return classes;
    }

    public FeState toState() {
        shared = true;
        return new FeState(slots, classes);
    }

    /** Writes to components that the FE keeps outside its state: see {@link Controls}. */
    public Map<Slot, Value> orders() {
        return orders;
    }

    public Set<Reset> resets() {
        return resets;
    }

    /** Sets a slot, and makes or removes the instances and classes that it lists. If this throws nothing has changed. */
    public void put(Slot slot, Value value) throws Rejection {
        if (slot.equals(Core.SELECTORS)) {
            select(value.asArray());
        } else if (slot.equals(Core.LFB_LOAD)) {
            load(value.asArray());
        }
        writable().put(slot, value);
    }

    /** Notes that the latest write set a whole table. */
    public void noteLoaded(Slot table) {
        justLoaded = Optional.of(table);
    }

    /** Whether nothing has been written since {@link #noteLoaded} for this table. */
    public boolean hasJustLoaded(Slot table) {
        return justLoaded.equals(Optional.of(table));
    }

    /** Returns a slot to its default. */
    public void clear(Slot slot) throws Rejection {
        if (slot.equals(Core.SELECTORS) || slot.equals(Core.LFB_LOAD)) {
            put(slot, ArrayValue.EMPTY);
        } else {
            writable().remove(slot);
        }
    }

    /** Removes every LFB of the datapath, and what was said about them. */
    public void clearDesign() throws Rejection {
        put(Core.SELECTORS, FeState.initial(classes).get(Core.SELECTORS));
        clear(Core.TOPOLOGY);
        clear(Core.DESIGN_NAME);
        clear(Core.NODES);
    }

    /** An action that returns this draft to how it is now. It costs a copy of the slots. */
    public Runnable savepoint() {
        FeState saved = toState();
        Map<Slot, Value> savedOrders = new LinkedHashMap<>(orders);
        Set<Reset> savedResets = Set.copyOf(resets);
        return () -> {
            slots = saved.slots();
            shared = true;
            classes = saved.classes();
            orders.clear();
            orders.putAll(savedOrders);
            resets.retainAll(savedResets);
        };
    }

    /** This draft's changes on top of a later state. */
    public Draft rebasedOn(FeState now) throws Rejection {
        if (now == base) {
            return this;
        }
        Draft merged = carry(base, toState(), now);
        merged.orders.putAll(orders);
        merged.resets.addAll(resets);
        return merged;
    }

    /** Makes on {@code onto} the changes that lead from one state to another, unless it has changed the same slots. */
    public static Draft carry(FeState from, FeState to, FeState onto) throws Rejection {
        Draft merged = new Draft(onto);
        List<Slot> changed = to.changedSince(from);
        for (Slot slot : changed) {
            if (!onto.find(slot).equals(from.find(slot))) {
                throw new Rejection(
                                ResultCode.BUSY,
                                "another message has changed " + from.classes().name(slot.lfb()) + " meanwhile")
                        .on(slot.lfb());
            }
            Value value = to.slots().get(slot);
            if (value == null) {
                merged.writable().remove(slot);
            } else {
                merged.writable().put(slot, value);
            }
        }
        if (changed.contains(Core.LFB_LOAD)) {
            merged.classes = to.classes();
        }
        merged.writable().keySet().removeIf(slot -> !merged.has(slot.lfb()));
        for (Slot slot : merged.slots.keySet()) {
            merged.classes.require(slot.lfb().classId());
        }
        return merged;
    }

    private void select(ArrayValue rows) throws Rejection {
        if (rows.size() > JavaFe.MOST_LFBS) {
            throw new Rejection(ResultCode.CONTENTS_TOO_LONG, "an FE has at most " + JavaFe.MOST_LFBS + " LFBs");
        }
        Set<LfbId> removed = new HashSet<>();
        List<LfbId> listed = new ArrayList<>();
        get(Core.SELECTORS).asArray().diff(rows, (_, before, after) -> {
            if (before != null) {
                removed.add(Core.selected(before));
            }
            if (after != null) {
                listed.add(Core.selected(after));
            }
        });
        Set<LfbId> added = new HashSet<>();
        for (LfbId lfb : listed) {
            if (!removed.remove(lfb)) {
                checkNew(lfb, added);
            }
        }
        for (LfbId lfb : removed) {
            if (Core.ALL.contains(lfb)) {
                throw new Rejection(ResultCode.READ_ONLY, classes.name(lfb) + " cannot be removed");
            }
        }
        removed.forEach(this::remove);
        added.forEach(lfb -> writable().put(Slot.instance(lfb), BoolValue.TRUE));
    }

    private void checkNew(LfbId lfb, Set<LfbId> added) throws Rejection {
        classes.require(lfb.classId());
        if (Core.isCoreClass(lfb.classId())) {
            throw new Rejection(
                    ResultCode.EXISTS, "an FE has only one " + classOf(lfb).name());
        }
        if (has(lfb) || !added.add(lfb)) {
            throw new Rejection(ResultCode.EXISTS, classes.name(lfb) + " exists already").on(lfb);
        }
    }

    private void remove(LfbId lfb) {
        Iterator<Slot> each =
                writable().tailMap(Slot.instance(lfb), true).keySet().iterator();
        while (each.hasNext() && each.next().lfb().equals(lfb)) {
            each.remove();
        }
    }

    private void load(ArrayValue rows) throws Rejection {
        ClassSet next = classes.loading(rows);
        for (Plugin plugin : classes.plugins()) {
            Optional<LfbId> user = firstOf(plugin.lfbClass().id())
                    .or(() -> base.firstOf(plugin.lfbClass().id())
                            .filter(_ -> next.find(plugin.lfbClass().id()).isPresent()));
            if (user.isPresent() && !next.plugins().contains(plugin)) {
                throw new Rejection(ResultCode.BUSY, classes.name(user.get()) + " is in use, so its class stays")
                        .on(user.get());
            }
        }
        classes = next;
    }

    private NavigableMap<Slot, Value> writable() {
        justLoaded = Optional.empty();
        if (shared) {
            slots = new TreeMap<>(slots);
            shared = false;
        }
        return slots;
    }
}
