package org.forces.validation.topology;

/** How a link lies to the borders of branches. */
public enum Crossing {
    /** It stays in its branch, or outside all sections, or goes from a branch to its Merger. */
    NONE,
    /** It comes into a branch or a Merger from further out, or from a sibling branch. */
    ENTERS,
    /** It takes a part out of its section, past the Merger. */
    LEAVES
}
