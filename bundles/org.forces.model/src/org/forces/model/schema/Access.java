package org.forces.model.schema;

import java.util.Locale;

/** What a CE may do with a component (RFC 5812, 4.7.4). */
public enum Access {
    READ_ONLY,
    READ_WRITE,
    WRITE_ONLY,
    READ_RESET,
    TRIGGER_ONLY;

    /** The spelling in a library, such as {@code read-only}. */
    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean readable() {
        return this == READ_ONLY || this == READ_WRITE || this == READ_RESET;
    }

    /** Whether it takes a value; resetting and triggering do not count. */
    public boolean writable() {
        return this == READ_WRITE || this == WRITE_ONLY;
    }
}
