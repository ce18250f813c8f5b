package org.forces.fe.event;

import org.forces.fe.state.Configuration;
import org.forces.fe.state.Slot;
import org.forces.model.schema.Access;
import org.forces.model.schema.PropertyTypes;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** The properties of an event. A filter that is zero is not checked. */
public record Subscription(boolean registered, long threshold, long hysteresis, long count, long intervalMillis) {
    public static final int REGISTRATION = 2;

    /** The properties of an event that no CE has set. */
    public static final StructValue DEFAULTS = Values.defaultOf(PropertyTypes.EVENT)
            .asStruct()
            .with(1, Value.of(PropertyTypes.accessibility(Access.READ_WRITE)));

    /** The properties as a CE reads them. */
    public static StructValue properties(Configuration state, Slot event) {
        return state.find(event).orElse(DEFAULTS).asStruct();
    }

    static Subscription of(Configuration state, Slot event) {
        StructValue fields = properties(state, event);
        return new Subscription(
                fields.get(REGISTRATION).asLong() != 0,
                fields.get("threshold").asLong(),
                fields.get("eventHysteresis").asLong(),
                fields.get("eventCount").asLong(),
                fields.get("eventInterval").asLong());
    }
}
