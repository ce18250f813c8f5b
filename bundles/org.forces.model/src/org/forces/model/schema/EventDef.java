package org.forces.model.schema;

import java.util.List;

/** An event that a CE may subscribe to. Its path in messages is {@code baseId}, then {@code id}. */
public record EventDef(
        int baseId,
        int id,
        String name,
        String synopsis,
        EventPath target,
        Condition condition,
        List<EventPath> reports) {
    /** What must happen to the target. */
    public enum Condition {
        CREATED("eventCreated"),
        DELETED("eventDeleted"),
        CHANGED("eventChanged"),
        GREATER_THAN("eventGreaterThan"),
        LESS_THAN("eventLessThan"),
        BECOMES_EQUAL_TO("eventBecomesEqualTo");

        private final String tag;

        Condition(String tag) {
            this.tag = tag;
        }

        /** The element's name in a library. */
        public String tag() {
            return tag;
        }
    }

    public EventDef {
        reports = List.copyOf(reports);
    }
}
