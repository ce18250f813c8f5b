package org.forces.cli.ce;

import java.util.LinkedHashMap;
import java.util.Map;
import org.forces.cli.Failure;
import org.forces.model.schema.IntKind;
import picocli.CommandLine.Option;

/** The mixin for an event's filters (RFC 5812, 4.8.5). */
final class EventFilters {
    private final Map<String, Long> filters = new LinkedHashMap<>();

    @Option(names = "--threshold", paramLabel = "N", description = "The limit of a greater-than or less-than event.")
    void threshold(long value) {
        filters.put("threshold", value);
    }

    @Option(
            names = "--hysteresis",
            paramLabel = "N",
            description = "How far the value must move back before the event recurs.")
    void hysteresis(long value) {
        filters.put("eventHysteresis", value);
    }

    @Option(names = "--every", paramLabel = "N", description = "Report only one in this many occurrences.")
    void every(long value) {
        filters.put("eventCount", value);
    }

    @Option(names = "--pause", paramLabel = "MILLISECONDS", description = "The least time between two reports.")
    void pause(long value) {
        filters.put("eventInterval", value);
    }

    Map<String, Long> byName() {
        if (!filters.values().stream().allMatch(IntKind.UINT32::holds)) {
            throw Failure.usage("an event's filter is a number from 0 to " + IntKind.UINT32.max());
        }
        return filters;
    }
}
