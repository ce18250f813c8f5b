package org.forces.validation.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.forces.validation.topology.Node;

/** Pieces of messages. */
final class Words {
    private static final int MOST_LISTED = 6;

    private Words() {}

    /** Such as "ttl (Ext-IPv4TTLDecrement)". */
    static String lfb(Node node) {
        return node.name() + " (" + node.instance().className() + ")";
    }

    /** Such as "a, b and c"; a long list is cut short. */
    static String list(Collection<?> items) {
        List<String> words = new ArrayList<>(
                items.stream().limit(MOST_LISTED).map(String::valueOf).toList());
        if (items.size() > MOST_LISTED) {
            words.add(items.size() - MOST_LISTED + " more");
        }
        if (words.size() < 2) {
            return words.isEmpty() ? "none" : words.getFirst();
        }
        return String.join(", ", words.subList(0, words.size() - 1)) + " and " + words.getLast();
    }

    static String classes(Review review, List<Integer> classIds) {
        return list(classIds.stream().map(review.graph.catalog()::className).toList());
    }

    /** Where a limit comes from, such as "ParallelLFBs of the Java FE". */
    static String source(Review review, String capability) {
        return capability + " of " + review.fe.source();
    }
}
