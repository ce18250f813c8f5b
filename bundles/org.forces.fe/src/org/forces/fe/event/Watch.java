package org.forces.fe.event;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.fe.state.Slot;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.EventPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;

/** One subscription: it compares its target with how that was at the last look. */
final class Watch {
    final Slot slot;
    final Subscription settings;

    private final EventDef event;
    private final Trigger trigger;
    private final Filter filter;
    private Optional<Value> last = Optional.empty();

    Watch(Slot slot, EventDef event, Subscription settings) {
        this.slot = slot;
        this.event = event;
        this.settings = settings;
        trigger = new Trigger(event, settings);
        filter = new Filter(settings);
    }

    /**
     * The occurrences since the last look. The first look finds none.
     *
     * @param components reads the LFB's component with an ID; empty if the LFB gives no value that fits
     */
    List<Occurrence> look(IntFunction<Optional<Value>> components, long nowMillis) {
        List<EventPath.Part> parts = event.target().parts();
        Optional<Value> now = components.apply(parts.getFirst().id());
        if (now.isEmpty()) {
            return List.of();
        }
        Optional<Value> before = last;
        last = now;
        List<Occurrence> found = new ArrayList<>();
        if (before.isPresent()) {
            compare(parts.subList(1, parts.size()), IdPath.EMPTY, before, last, rows -> {
                if (filter.passes(nowMillis)) {
                    // A row that was deleted is reported as it was (RFC 7729, 4.4.4).
                    Optional<Value> target = event.condition() == EventDef.Condition.DELETED ? before : now;
                    found.add(report(rows, id -> id == parts.getFirst().id() ? target : components.apply(id)));
                }
            });
        }
        return found;
    }

    private void compare(
            List<EventPath.Part> parts,
            IdPath rows,
            Optional<Value> before,
            Optional<Value> after,
            Consumer<IdPath> fired) {
        if (parts.isEmpty()) {
            if (!before.equals(after) && rows.startsWith(slot.path().skip(2)) && trigger.fires(rows, before, after)) {
                fired.accept(rows);
            }
            return;
        }
        EventPath.Part part = parts.getFirst();
        List<EventPath.Part> rest = parts.subList(1, parts.size());
        if (part.variable()) {
            before.orElse(ArrayValue.EMPTY)
                    .asArray()
                    .diff(
                            after.orElse(ArrayValue.EMPTY).asArray(),
                            (index, old, row) ->
                                    compare(rest, rows.append(index), optional(old), optional(row), fired));
        } else {
            IdPath step = IdPath.of(part.id());
            compare(
                    rest,
                    part.subscript() ? rows.append(step) : rows,
                    before.flatMap(value -> Values.get(value, step)),
                    after.flatMap(value -> Values.get(value, step)),
                    fired);
        }
    }

    private static Optional<Value> optional(@Nullable Value value) {
        return value == null ? Optional.empty() : Optional.of(value);
    }

    private Occurrence report(IdPath rows, IntFunction<Optional<Value>> components) {
        List<String> subscripts = event.target().parts().stream()
                .filter(EventPath.Part::subscript)
                .map(EventPath.Part::name)
                .toList();
        List<Optional<Value>> values = new ArrayList<>();
        for (EventPath report : event.reports()) {
            IdPath path = IdPath.of(report.parts().stream()
                    .mapToInt(part -> part.variable() && subscripts.contains(part.name())
                            ? rows.get(subscripts.indexOf(part.name()))
                            : part.id())
                    .toArray());
            values.add(components.apply(path.get(0)).flatMap(value -> Values.get(value, path.skip(1))));
        }
        return new Occurrence(slot.lfb(), event, rows, values);
    }
}
