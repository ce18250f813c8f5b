package org.forces.lfbs;

import org.forces.model.value.Value;

/** An LFB's own form of an array component. In a change, all removals come before all additions. */
public interface RowTable {
    /** Says, before an empty table is filled, how many rows will come. */
    default void expect(int rows) {}

    /** Refuses a row by throwing {@link IllegalArgumentException}. It runs aside, and must change nothing. */
    default void check(int index, Value row) {}

    /** Adds a row that passed {@link #check}. */
    void add(int index, Value row);

    /** Removes a row that was added with this value. */
    void remove(int index, Value row);
}
