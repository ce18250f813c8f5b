package org.forces.model.value;

import java.util.stream.IntStream;

/** An integer of any kind. A uint32 is never negative; a uint64 is held as its bits. */
public record IntValue(long value) implements Value {
    private static final IntValue[] SMALL =
            IntStream.range(0, 1024).mapToObj(IntValue::new).toArray(IntValue[]::new);

    /** Shares small values, which fill most tables. */
    public static IntValue of(long value) {
        return value >= 0 && value < SMALL.length ? SMALL[(int) value] : new IntValue(value);
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }
}
