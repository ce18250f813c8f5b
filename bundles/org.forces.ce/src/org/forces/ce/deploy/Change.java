package org.forces.ce.deploy;

import java.util.Optional;
import org.forces.model.graph.Connection;

/**
 * One line of a plan.
 *
 * @param lfb the LFB's name: the design's, or the FE's for one that is removed. Empty for a link or the design's name
 * @param text for people, without the sign, such as {@code split.ChunkSize: 128 -> 256}
 * @param operations how many LFBs, links, values or rows it sets or deletes
 */
public record Change(Kind kind, Optional<String> lfb, Optional<Connection> link, String text, long operations) {
    /** What changes. */
    public enum Kind {
        ADD_LFB('+'),
        REMOVE_LFB('-'),
        ADD_LINK('+'),
        REMOVE_LINK('-'),
        VALUE('~'),
        /** A name or position, which means nothing to packets. */
        LAYOUT('~');

        private final char sign;

        Kind(char sign) {
            this.sign = sign;
        }
    }

    static Change ofLfb(Kind kind, String lfb, String text, long operations) {
        return new Change(kind, Optional.of(lfb), Optional.empty(), text, operations);
    }

    static Change ofLink(Kind kind, Connection link) {
        return new Change(kind, Optional.empty(), Optional.of(link), "link " + link.from() + " -> " + link.to(), 1);
    }

    @Override
    public String toString() {
        return kind.sign + " " + text.replaceAll("\\p{Cc}", " ");
    }
}
