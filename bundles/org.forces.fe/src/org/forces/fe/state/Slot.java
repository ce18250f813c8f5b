package org.forces.fe.state;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.typed.IdPath;

/** A place in an FE's state. Slots sort by class, then instance, so those of one LFB lie together. */
public record Slot(LfbId lfb, Kind kind, IdPath path) implements Comparable<Slot> {
    /** The order is part of the state file's format. */
    public enum Kind {
        /** Is there while the LFB is. */
        INSTANCE,
        /** A whole component. */
        VALUE,
        /** The target of an alias component. */
        ALIAS,
        /** The properties of an event. */
        EVENT,
        /** Strings that the FE notes for itself, and no CE sees. */
        NOTE
    }

    public static Slot instance(LfbId lfb) {
        return new Slot(lfb, Kind.INSTANCE, IdPath.EMPTY);
    }

    public static Slot value(LfbId lfb, int componentId) {
        return new Slot(lfb, Kind.VALUE, IdPath.of(componentId));
    }

    public static Slot note(LfbId lfb, int number) {
        return new Slot(lfb, Kind.NOTE, IdPath.of(number));
    }

    public static Slot alias(LfbId lfb, int componentId) {
        return new Slot(lfb, Kind.ALIAS, IdPath.of(componentId));
    }

    @Override
    public int compareTo(@Nullable Slot given) {
        Slot other = Objects.requireNonNull(given);
        int order = Integer.compareUnsigned(lfb.classId(), other.lfb.classId());
        if (order == 0) {
            order = Integer.compareUnsigned(lfb.instanceId(), other.lfb.instanceId());
        }
        if (order == 0) {
            order = kind.compareTo(other.kind);
        }
        return order == 0 ? path.compareTo(other.path) : order;
    }
}
