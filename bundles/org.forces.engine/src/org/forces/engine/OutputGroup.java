package org.forces.engine;

import java.util.Arrays;
import java.util.Comparator;

/** A group output port (RFC 5812, 3.2.1). */
public final class OutputGroup {
    private static final int DENSE = 1024;

    private final Node node;
    private final String name;
    private final Output unlinked;
    private int[] indexes = {};
    private Output[] members = {};
    private Output[] byIndex = {};

    OutputGroup(Node node, String name) {
        this.node = node;
        this.name = name;
        unlinked = node.adopt(new Output(name, -1, DropCause.UNLINKED));
    }

    /** The output with this index. Any index is allowed: one without a link drops and counts. */
    public Output get(int index) {
        if (index >= 0 && index < byIndex.length) {
            return byIndex[index];
        }
        int at = Arrays.binarySearch(indexes, index);
        return at >= 0 ? members[at] : unlinked;
    }

    /** The outputs that have a link, by index. This allocates. */
    Output[] linked() {
        return Arrays.stream(members).filter(Output::isLinked).toArray(Output[]::new);
    }

    Output member(int index) {
        Output known = get(index);
        if (known != unlinked) {
            return known;
        }
        Output added = node.adopt(new Output(name, index, DropCause.UNLINKED));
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
