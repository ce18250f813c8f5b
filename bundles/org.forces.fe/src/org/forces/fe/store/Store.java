package org.forces.fe.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forces.fe.state.Controls;
import org.forces.fe.state.Core;
import org.forces.fe.state.Draft;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.fe.state.Slot;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.CompoundType;
import org.forces.model.schema.DataType;
import org.forces.model.typed.Values;
import org.forces.model.value.ValueException;
import org.forces.protocol.ResultCode;

/** Holds the committed state. Any thread may read it; all else is under the FE's lock. */
public final class Store {
    /** A part of the FE that acts on what is configured. */
    public interface Follower {
        /** May add to a draft what follows from its changes. */
        default void complete(FeState before, Draft draft) throws Rejection {}

        /** May refuse a state. It must change nothing. */
        default void check(FeState before, FeState next) throws Rejection {}

        /** Acts on a state that has been committed. */
        default void follow(FeState before, FeState now) {}
    }

    private final Forwarding forwarding;
    private final Controls controls;
    private final FeLog log;
    private final List<Follower> followers = new ArrayList<>();
    private Optional<StateFile> file = Optional.empty();
    private volatile FeState state;

    public Store(FeState initial, Forwarding forwarding, Controls controls, FeLog log) {
        state = initial;
        this.forwarding = forwarding;
        this.controls = controls;
        this.log = log;
    }

    public FeState state() {
        return state;
    }

    public Draft draft() {
        return new Draft(state);
    }

    public void add(Follower follower) {
        followers.add(follower);
    }

    /** Runs what a file holds, and keeps every later commit in it. */
    public void restore(StateFile saved) throws IOException {
        try {
            Draft draft = draft();
            saved.readInto(draft);
            commit(draft, true);
        } catch (Rejection refused) {
            throw new IOException(saved + " holds a design that this FE cannot run: " + refused.getMessage(), refused);
        }
        saved.start(state, log);
        file = Optional.of(saved);
    }

    /** Makes a draft of the present state the new one. If this throws, nothing has changed. */
    public void commit(Draft draft) throws Rejection {
        commit(draft, false);
    }

    private void commit(Draft draft, boolean restored) throws Rejection {
        FeState before = state;
        for (Follower follower : followers) {
            follower.complete(before, draft);
        }
        FeState next = draft.toState();
        List<Slot> changed = next.changedSince(before);
        if (!changed.isEmpty()) {
            checkKeys(next, changed);
            for (Follower follower : followers) {
                follower.check(before, next);
            }
            try {
                Runnable change = changed.stream().anyMatch(Store::shapesDatapath)
                        ? forwarding.prepare(next, restored)
                        : () -> {};
                save(before, next);
                switchOver(change, before, next);
                state = next;
            } finally {
                forwarding.use(state.classes());
            }
            followers.forEach(follower -> follower.follow(before, next));
        }
        draft.resets().forEach(reset -> forwarding.datapath().reset(reset.lfb(), reset.path()));
        draft.orders()
                .forEach((slot, value) ->
                        controls.find(slot).orElseThrow().order().accept(value));
    }

    private void switchOver(Runnable change, FeState before, FeState next) throws Rejection {
        var graph = forwarding.datapath().engine().graph();
        try {
            change.run();
        } catch (RuntimeException failure) {
            save(next, before);
            if (forwarding.datapath().engine().graph() == graph) {
                // The engine has not even stopped for the change, so there is nothing to undo.
                throw new Rejection(ResultCode.TIMED_OUT, String.valueOf(failure.getMessage()));
            }
            // A plug-in's setter has thrown, and the engine holds the new graph.
            forwarding.prepare(before, true).run();
            throw new Rejection(ResultCode.INTERNAL_ERROR, "the datapath did not take the change: " + failure);
        }
    }

    private void save(FeState before, FeState next) throws Rejection {
        try {
            if (file.isPresent()) {
                file.get().save(before, next);
            }
        } catch (IOException failure) {
            String message = String.valueOf(failure.getMessage());
            log.warn(message);
            throw new Rejection(ResultCode.INTERNAL_ERROR, message);
        }
    }

    private static boolean shapesDatapath(Slot slot) {
        return slot.kind() != Slot.Kind.EVENT && !Core.ALL.contains(slot.lfb())
                || slot.equals(Core.TOPOLOGY)
                || slot.equals(Core.FE_STATE);
    }

    /** Content keys are checked here and not by each operation, so that a transaction may swap two. */
    private static void checkKeys(FeState next, List<Slot> changed) throws Rejection {
        for (Slot slot : changed) {
            if (slot.kind() == Slot.Kind.VALUE && next.has(slot.lfb())) {
                DataType type = Values.typeAt(next.classOf(slot.lfb()).struct(), slot.path());
                try {
                    if (hasKeys(type)) {
                        Values.check(type, next.get(slot));
                    }
                } catch (ValueException fault) {
                    throw Rejection.of(fault).on(slot.lfb());
                }
            }
        }
    }

    private static boolean hasKeys(DataType type) {
        return switch (type.actual()) {
            case ArrayType array -> !array.keys().isEmpty() || hasKeys(array.element());
            case CompoundType compound -> compound.fields().stream().anyMatch(field -> hasKeys(field.type()));
            default -> false;
        };
    }
}
