package org.forces.validation.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What lies behind one SplitterOut index. */
public final class Branch {
    private final Section section;
    private final Edge start;
    final List<Node> members = new ArrayList<>(2);

    Branch(Section section, Edge start) {
        this.section = section;
        this.start = start;
    }

    public Section section() {
        return section;
    }

    public int index() {
        return start.link().from().index();
    }

    /** The link from the Splitter. */
    public Edge start() {
        return start;
    }

    /** Upstream first. Of a nested section, only the Splitter and the Merger are members. */
    public List<Node> members() {
        return Collections.unmodifiableList(members);
    }

    @Override
    public String toString() {
        return "branch " + Integer.toUnsignedString(index()) + " of " + section.splitter();
    }
}
