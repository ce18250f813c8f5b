package org.forces.fe.operation;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.Rejection;
import org.forces.fe.state.Slot;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.protocol.ResultCode;

/** Holds what an LFB reports against its type, since a plug-in may return anything. It is called under the FE's lock. */
final class LiveValues {
    /** An event's target is read on every tick, which would fill the log. */
    private static final long QUIET_NANOS = Duration.ofMinutes(1).toNanos();

    private final FeLog log;
    private final Map<Slot, Long> loggedAt = new HashMap<>();

    LiveValues(FeLog log) {
        this.log = log;
    }

    Optional<Value> read(LfbClass lfbClass, Slot slot, Supplier<Optional<Value>> reader) throws Rejection {
        Optional<Value> value;
        try {
            value = reader.get();
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            String why = name(lfbClass, slot) + " failed when read: " + fault;
            if (isNews(slot)) {
                log.error(why, fault);
            }
            throw new Rejection(ResultCode.INTERNAL_ERROR, why);
        }
        try {
            if (value.isPresent()) {
                DataType type = component(lfbClass, slot).type();
                Values.check(type, value.get());
                checkLayout(type, value.get());
            }
            return value;
        } catch (ValueException misfit) {
            String why = name(lfbClass, slot) + " has a live value that does not fit its type: " + misfit.getMessage();
            if (isNews(slot)) {
                log.warn(why);
            }
            throw new Rejection(ResultCode.INTERNAL_ERROR, why);
        }
    }

    /** {@link Values#check} finds a struct's fields by ID, but the codec takes them by position. */
    private static void checkLayout(DataType type, Value value) {
        switch (type.actual()) {
            case StructType struct -> {
                StructValue given = value.asStruct();
                if (given.type().fields() != struct.fields()
                        && !ids(given.type()).equals(ids(struct))) {
                    throw new ValueException(ValueException.Reason.TYPE, "a struct has the fields of another type");
                }
                for (Component field : struct.fields()) {
                    given.find(field.id()).ifPresent(part -> checkLayout(field.type(), part));
                }
            }
            case UnionType union
            when value instanceof UnionValue choice ->
                checkLayout(union.field(choice.fieldId()).orElseThrow().type(), choice.value());
            case ArrayType array -> value.asArray().forEach((_, row) -> checkLayout(array.element(), row));
            default -> {}
        }
    }

    private static List<Integer> ids(StructType type) {
        return type.fields().stream().map(Component::id).toList();
    }

    private boolean isNews(Slot slot) {
        long now = System.nanoTime();
        loggedAt.values().removeIf(then -> now - then > QUIET_NANOS);
        return loggedAt.putIfAbsent(slot, now) == null;
    }

    private static String name(LfbClass lfbClass, Slot slot) {
        return lfbClass.name() + "." + Integer.toUnsignedString(slot.lfb().instanceId()) + " "
                + component(lfbClass, slot).name();
    }

    private static Component component(LfbClass lfbClass, Slot slot) {
        return lfbClass.component(slot.path().get(0)).orElseThrow();
    }
}
