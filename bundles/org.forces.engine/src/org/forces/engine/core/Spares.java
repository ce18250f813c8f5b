package org.forces.engine.core;

import java.util.Arrays;

/** The free parts of a Flood section, by branch. Each needs only a {@link Descriptor#view} to be used again. */
final class Spares {
    private final PacketCache cache;
    private final IdList[] lists;

    Spares(PacketCache cache, int branches) {
        this.cache = cache;
        lists = new IdList[branches];
        Arrays.setAll(lists, _ -> cache.newSpares());
    }

    /** Makes sure that every branch has so many. */
    boolean reserve(int count) {
        for (int branch = 0; branch < lists.length; branch++) {
            if (!cache.reserve(count - lists[branch].size)) {
                return false;
            }
            while (lists[branch].size < count) {
                add(cache.take(), branch);
            }
        }
        return true;
    }

    IdList of(int branch) {
        return lists[branch];
    }

    void add(Descriptor free, int branch) {
        free.becomePart(false, branch, lists.length);
        lists[branch].add(free.id);
    }
}
