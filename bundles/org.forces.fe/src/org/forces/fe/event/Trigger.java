package org.forces.fe.event;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.typed.IdPath;
import org.forces.model.value.IntValue;
import org.forces.model.value.Value;

/** Decides whether a change of an event's target meets its condition, with hysteresis (RFC 5812, 4.8.5.2). */
final class Trigger {
    private final EventDef.Condition condition;
    private final Subscription settings;
    private final IntKind kind;

    /** For each row of the target: the value last reported, for as long as that suppresses further reports. */
    private final Map<IdPath, Long> reported = new HashMap<>();

    Trigger(EventDef event, Subscription settings) {
        condition = event.condition();
        this.settings = settings;
        kind = event.target().type().actual() instanceof IntType type ? type.kind() : IntKind.INT64;
    }

    boolean fires(IdPath rows, Optional<Value> before, Optional<Value> after) {
        if (after.isEmpty()) {
            reported.remove(rows);
        }
        return switch (condition) {
            case CREATED -> before.isEmpty();
            case DELETED -> after.isEmpty();
            case CHANGED -> before.isPresent() && after.isPresent() && hasMoved(rows, after.get());
            case BECOMES_EQUAL_TO -> after.equals(Optional.of(Value.of(settings.threshold())));
            case GREATER_THAN -> crosses(rows, before, after, 1);
            case LESS_THAN -> crosses(rows, before, after, -1);
        };
    }

    private boolean hasMoved(IdPath rows, Value value) {
        if (settings.hysteresis() == 0 || !(value instanceof IntValue number)) {
            return true;
        }
        Long last = reported.get(rows);
        if (last != null && Math.abs(number.value() - last) < settings.hysteresis()) {
            return false;
        }
        reported.put(rows, number.value());
        return true;
    }

    /** @param side 1 to watch for values above the threshold, -1 for values below it */
    private boolean crosses(IdPath rows, Optional<Value> before, Optional<Value> after, int side) {
        if (!(after.orElse(null) instanceof IntValue now)) {
            return false;
        }
        if (!isBeyond(now, side)) {
            if (side * (settings.threshold() - now.value()) >= settings.hysteresis()) {
                reported.remove(rows);
            }
            return false;
        }
        boolean wasBeyond = before.orElse(null) instanceof IntValue old && isBeyond(old, side);
        return !wasBeyond && reported.putIfAbsent(rows, now.value()) == null;
    }

    private boolean isBeyond(IntValue number, int side) {
        return side * kind.compare(number.value(), settings.threshold()) > 0;
    }
}
