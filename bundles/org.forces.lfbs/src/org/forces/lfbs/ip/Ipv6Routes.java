package org.forces.lfbs.ip;

import java.util.stream.IntStream;
import org.forces.lfbs.table.PrefixMap;

/** Longest-prefix match for IPv6: one hash probe for each prefix length in use, longest first. */
final class Ipv6Routes implements Routes {
    private final PrefixMap prefixes = new PrefixMap();
    private final int[] rowsOfLength = new int[129];
    private int[] lengths = {};

    long lookUp(long high, long low) {
        for (int length : lengths) {
            long result = prefixes.get(high & PrefixMap.mask(length), low & PrefixMap.mask(length - 64), length);
            if (result != NO_ROUTE) {
                return result;
            }
        }
        return NO_ROUTE;
    }

    @Override
    public void expect(int count) {
        prefixes.reserve(count);
    }

    @Override
    public void add(long high, long low, int length, long row, long result) {
        prefixes.add(high & PrefixMap.mask(length), low & PrefixMap.mask(length - 64), length, row, result);
        if (rowsOfLength[length]++ == 0) {
            listLengths();
        }
    }

    @Override
    public void remove(long high, long low, int length, long row) {
        prefixes.remove(high & PrefixMap.mask(length), low & PrefixMap.mask(length - 64), length, row);
        if (--rowsOfLength[length] == 0) {
            listLengths();
        }
    }

    private void listLengths() {
        lengths = IntStream.iterate(128, length -> length >= 0, length -> length - 1)
                .filter(length -> rowsOfLength[length] > 0)
                .toArray();
    }
}
