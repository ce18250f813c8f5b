package org.forces.engine.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Numbers nodes so that only links that close a loop lead to a lower number: the reverse post-order of a search. */
final class FlowOrder {
    private record Visit(Node node, Iterator<Link> links) {}

    private FlowOrder() {}

    static Map<Node, Integer> of(Map<Node, List<Link>> leaving) {
        Set<Node> fed = new HashSet<>();
        leaving.values().forEach(links -> links.forEach(link -> fed.add(link.to())));
        List<Node> starts = new ArrayList<>(leaving.keySet());
        // Starting where packets do makes the search enter a section by its Splitter.
        starts.sort(Comparator.comparing(node -> fed.contains(node) && !(node.lfb instanceof Transceiver)));

        Map<Node, Integer> order = new HashMap<>();
        Set<Node> seen = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        Consumer<Node> enter = node -> {
            if (seen.add(node)) {
                path.push(new Visit(
                        node, leaving.getOrDefault(node, List.of()).reversed().iterator()));
            }
        };
        for (Node start : starts) {
            enter.accept(start);
            while (!path.isEmpty()) {
                Iterator<Link> links = path.element().links;
                if (!links.hasNext()) {
                    order.put(path.pop().node, leaving.size() - order.size());
                    continue;
                }
                Node next = links.next().to();
                if (!(next.lfb instanceof Transceiver)) {
                    enter.accept(next);
                }
            }
        }
        return order;
    }
}
