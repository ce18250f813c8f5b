package org.forces.engine.core;

import java.util.Arrays;
import java.util.Comparator;
import org.forces.engine.DropCause;
import org.forces.engine.OutputGroup;

/** The outlets of one port, by index. A port that is no group has just index zero. */
final class OutletGroup implements OutputGroup {
    private static final int DENSE = 1024;

    private final Node node;
    private final String name;
    private final Outlet unlinked;
    private int[] indexes = {};
    private Outlet[] members = {};
    private Outlet[] byIndex = {};

    OutletGroup(Node node, String name) {
        this.node = node;
        this.name = name;
        unlinked = node.adopt(new Outlet(name, -1, DropCause.UNLINKED));
    }

    @Override
    public Outlet get(int index) {
        if (index >= 0 && index < byIndex.length) {
            return byIndex[index];
        }
        int at = Arrays.binarySearch(indexes, index);
        return at >= 0 ? members[at] : unlinked;
    }

    /** The outputs that have a link, by index. This allocates. */
    Outlet[] linked() {
        return Arrays.stream(members).filter(Outlet::isLinked).toArray(Outlet[]::new);
    }

    Outlet member(int index) {
        Outlet known = get(index);
        if (known != unlinked) {
            return known;
        }
        Outlet added = node.adopt(new Outlet(name, index, DropCause.UNLINKED));
        members = Arrays.copyOf(members, members.length + 1);
        members[members.length - 1] = added;
        Arrays.sort(members, Comparator.comparingInt(output -> output.index));
        indexes = Arrays.stream(members).mapToInt(output -> output.index).toArray();
        if (index >= 0 && index < DENSE) {
            int length = byIndex.length;
            if (index >= length) {
                byIndex = Arrays.copyOf(byIndex, index + 1);
                Arrays.fill(byIndex, length, index, unlinked);
            }
            byIndex[index] = added;
        }
        return added;
    }
}
