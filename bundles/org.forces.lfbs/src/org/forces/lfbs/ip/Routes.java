package org.forces.lfbs.ip;

import org.forces.lfbs.table.PrefixMap;

/**
 * A prefix table that changes in place. An address is left-aligned in {@code high} and {@code low}; its bits beyond
 * the prefix are ignored. A result is the hop selector, with {@link #ECMP} added for such a row.
 */
interface Routes {
    long NO_ROUTE = PrefixMap.NONE;
    long ECMP = 1L << 32;

    void expect(int count);

    void add(long high, long low, int length, long row, long result);

    void remove(long high, long low, int length, long row);
}
