package org.forces.fe.event;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.fe.state.Slot;
import org.forces.fe.store.Store;
import org.forces.model.schema.EventDef;
import org.forces.model.value.Value;
import org.forces.protocol.ResultCode;

/** The events to which the master has subscribed. It is called under the FE's lock. */
public final class Events implements Store.Follower {
    /** Each subscription is looked at on every tick, and a CE could make one for every row there might be. */
    public static final int MAX_SUBSCRIPTIONS = 4096;

    private final FeLog log;
    private List<Watch> watches = List.of();

    public Events(FeLog log) {
        this.log = log;
    }

    @Override
    public void check(FeState before, FeState next) throws Rejection {
        if (next.used().stream().filter(slot -> slot.kind() == Slot.Kind.EVENT).count() > MAX_SUBSCRIPTIONS) {
            throw new Rejection(
                    ResultCode.EVENT_ERROR, "an FE keeps the properties of at most " + MAX_SUBSCRIPTIONS + " events");
        }
    }

    @Override
    public void follow(FeState before, FeState now) {
        Map<Slot, Watch> old = watches.stream().collect(Collectors.toMap(watch -> watch.slot, watch -> watch));
        List<Watch> next = new ArrayList<>();
        for (Slot slot : now.used()) {
            if (slot.kind() == Slot.Kind.EVENT) {
                Subscription settings = Subscription.of(now, slot);
                Watch kept = old.get(slot);
                EventDef event =
                        now.classOf(slot.lfb()).event(slot.path().get(1)).orElseThrow();
                if (settings.registered() && !event.target().parts().isEmpty()) {
                    next.add(kept != null && kept.settings.equals(settings) ? kept : new Watch(slot, event, settings));
                }
            }
        }
        watches = next;
    }

    /** What has occurred since the last call. Changes between two calls count as one. */
    public List<Occurrence> poll(Function<Slot, Optional<Value>> components) {
        long nowMillis = System.nanoTime() / 1_000_000;
        List<Occurrence> found = new ArrayList<>();
        Set<Slot> seen = new HashSet<>();
        for (Watch watch : watches) {
            try {
                // A subscription to a row and one to its whole table give one notification.
                watch.look(id -> components.apply(Slot.value(watch.slot.lfb(), id)), nowMillis).stream()
                        .filter(each -> seen.add(new Slot(
                                each.lfb(),
                                Slot.Kind.EVENT,
                                watch.slot.path().prefix(2).append(each.rows()))))
                        .forEach(found::add);
            } catch (RuntimeException | LinkageError | StackOverflowError fault) {
                log.error("stopped watching event " + watch.slot.path() + ", since its LFB fails when read", fault);
                watches = watches.stream().filter(other -> other != watch).toList();
            }
        }
        return found;
    }
}
