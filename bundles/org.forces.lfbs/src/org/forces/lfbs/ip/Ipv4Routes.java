package org.forces.lfbs.ip;

import java.util.Arrays;
import org.forces.lfbs.table.PrefixMap;

/**
 * Longest-prefix match for IPv4: a trie with strides of 16, 8, 4 and 4 bits in one array, with prefixes pushed to the
 * leaves. A small table stays in the cache; in a large one a route of up to /24 costs one miss. The short last strides
 * keep scattered host routes small.
 *
 * <p>A negative entry is the complement of a child's offset. A leaf is {@code resultNumber << 6 | prefixLength}.
 */
final class Ipv4Routes implements Routes {
    /** How many address bits have been used after each level. */
    private static final int[] END = {16, 24, 28, 32};

    private static final int LENGTH_BITS = 6;
    private static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

    private final PrefixMap prefixes = new PrefixMap();
    private final ResultPool results = new ResultPool();
    private int[] trie = new int[1 << 16];
    private int used = trie.length;

    /** For each level, a list of free nodes, linked through their first entries. The root's offset, 0, ends it. */
    private final int[] free = new int[END.length];

    /** The first two levels. Calling it for a whole batch before {@link #finish} lets the cache misses overlap. */
    int begin(int address) {
        int entry = trie[address >>> 16];
        return entry < 0 ? trie[~entry + (address >>> 8 & 0xFF)] : entry;
    }

    long finish(int begun, int address) {
        int entry = begun;
        if (entry < 0) {
            entry = trie[~entry + (address >>> 4 & 0xF)];
            if (entry < 0) {
                entry = trie[~entry + (address & 0xF)];
            }
        }
        return results.result(entry >>> LENGTH_BITS);
    }

    @Override
    public void expect(int count) {
        prefixes.reserve(count);
    }

    @Override
    public void add(long high, long low, int length, long row, long result) {
        long prefix = high & PrefixMap.mask(length);
        prefixes.add(prefix, 0, length, row, result);
        results.hold(result);
        repaint(prefix, length);
    }

    @Override
    public void remove(long high, long low, int length, long row) {
        long prefix = high & PrefixMap.mask(length);
        results.release(prefixes.remove(prefix, 0, length, row));
        repaint(prefix, length);
    }

    /** Gives the prefix's addresses the best route that is no longer than it; longer routes inside it stay. */
    private void repaint(long prefix, int length) {
        int leaf = 0;
        for (int covering = length; covering >= 0 && leaf == 0; covering--) {
            long result = prefixes.get(prefix & PrefixMap.mask(covering), 0, covering);
            leaf = result == NO_ROUTE ? 0 : results.number(result) << LENGTH_BITS | covering;
        }
        descend(0, 0, (int) (prefix >>> 32), length, leaf);
    }

    private void descend(int node, int level, int prefix, int length, int leaf) {
        int at = node + (prefix >>> (32 - END[level]) & (width(level) - 1));
        if (length <= END[level]) {
            paint(at, 1 << (END[level] - length), level, length, leaf);
            return;
        }
        if (trie[at] >= 0) {
            int child = allocate(level + 1, trie[at]);
            trie[at] = ~child;
        }
        int child = ~trie[at];
        descend(child, level + 1, prefix, length, leaf);
        if ((leaf & LENGTH_MASK) <= END[level] && holdsNoRouteOfItsOwn(child, level + 1)) {
            trie[at] = trie[child];
            trie[child] = free[level + 1];
            free[level + 1] = child;
        }
    }

    private void paint(int first, int count, int level, int length, int leaf) {
        for (int at = first; at < first + count; at++) {
            if (trie[at] < 0) {
                paint(~trie[at], width(level + 1), level + 1, length, leaf);
            } else if ((trie[at] & LENGTH_MASK) <= length) {
                trie[at] = leaf;
            }
        }
    }

    private boolean holdsNoRouteOfItsOwn(int node, int level) {
        for (int at = node; at < node + width(level); at++) {
            if (trie[at] < 0 || (trie[at] & LENGTH_MASK) > END[level - 1]) {
                return false;
            }
        }
        return true;
    }

    private int allocate(int level, int leaf) {
        int node = free[level];
        if (node != 0) {
            free[level] = trie[node];
        } else {
            node = used;
            used += width(level);
            if (used > trie.length) {
                trie = Arrays.copyOf(trie, trie.length + trie.length / 2);
            }
        }
        Arrays.fill(trie, node, node + width(level), leaf);
        return node;
    }

    private static int width(int level) {
        return 1 << (level == 0 ? END[0] : END[level] - END[level - 1]);
    }
}
