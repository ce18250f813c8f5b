package org.forces.validation.topology;

import java.util.Collection;
import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;

/** A Splitter, its branches, and the Merger where they end. */
public final class Section {
    private final Node splitter;
    private final @Nullable Node merger;
    private final @Nullable Branch parent;
    private final int depth;
    private final boolean splits;
    private final boolean carriesChunks;
    final SortedMap<Integer, Branch> branches = new TreeMap<>(Integer::compareUnsigned);
    boolean doubtful;

    Section(Node splitter, @Nullable Node merger, @Nullable Branch parent) {
        this.splitter = splitter;
        this.merger = merger;
        this.parent = parent;
        depth = parent == null ? 0 : parent.section().depth + 1;
        splits =
                splitter.instance().text("ParallelType").filter("Split"::equals).isPresent();
        carriesChunks = splits || parent != null && parent.section().carriesChunks;
    }

    public Node splitter() {
        return splitter;
    }

    /** Empty while no branch leads to a Merger of its own. */
    public Optional<Node> merger() {
        return Optional.ofNullable(merger);
    }

    public boolean endsAt(@Nullable Node node) {
        return node != null && node == merger;
    }

    /** One for each linked SplitterOut index, in rising order. */
    public Collection<Branch> branches() {
        return Collections.unmodifiableCollection(branches.values());
    }

    /** The branch that this section lies in. */
    public Optional<Branch> parent() {
        return Optional.ofNullable(parent);
    }

    /** How many sections lie around this one. */
    public int depth() {
        return depth;
    }

    /** Whether its ParallelType is Split, not Flood. */
    public boolean splits() {
        return splits;
    }

    /** Whether this section or one around it splits. */
    public boolean carriesChunks() {
        return carriesChunks;
    }

    /** Whether a suspect link touches it, so that its shape may not be the one that was meant. */
    public boolean isDoubtful() {
        return doubtful;
    }
}
