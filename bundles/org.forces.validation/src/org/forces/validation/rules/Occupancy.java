package org.forces.validation.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;

/** Which classes run where. What runs in a nested section also runs in every branch around it. */
final class Occupancy {
    /** An LFB in a branch of some section, directly or further in. */
    record Seat(Node node, Branch branch) {}

    private final Map<Integer, List<Node>> byClass = new LinkedHashMap<>();

    /** For each class in a section, seats in up to two branches: enough to find one beside any other seat. */
    private final Map<Section, List<Seat>> seats = new HashMap<>();

    Occupancy(Review review) {
        for (Section section : review.sections.all().reversed()) {
            Map<Integer, List<Seat>> here = new LinkedHashMap<>();
            for (Branch branch : section.branches()) {
                for (Node member : branch.members()) {
                    if (review.runsInParallel(member)) {
                        seat(here, new Seat(member, branch));
                        byClass.computeIfAbsent(member.instance().classId(), _ -> new ArrayList<>())
                                .add(member);
                    } else if (member.role() == Role.SPLITTER && review.sections.leadsToMerger(member)) {
                        review.sections
                                .sectionOf(member)
                                .map(this::seatsIn)
                                .orElse(List.of())
                                .forEach(inner -> seat(here, new Seat(inner.node(), branch)));
                    }
                }
            }
            seats.put(section, here.values().stream().flatMap(List::stream).toList());
        }
    }

    /** The LFBs in branches, FE-wide, by class ID. */
    Map<Integer, List<Node>> byClass() {
        return byClass;
    }

    List<Seat> seatsIn(Section section) {
        return seats.getOrDefault(section, List.of());
    }

    private static void seat(Map<Integer, List<Seat>> section, Seat seat) {
        List<Seat> taken = section.computeIfAbsent(seat.node().instance().classId(), _ -> new ArrayList<>(2));
        if (taken.isEmpty() || taken.size() == 1 && taken.getFirst().branch() != seat.branch()) {
            taken.add(seat);
        }
    }
}
