package org.forces.cli.ce;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.ce.runtime.TraceStep;
import org.forces.cli.JsonOutput;

/** A trace by packet, with the bytes that each step changed. */
final class TraceReport {
    private static final int MOST_RUNS = 8;
    private static final int LEAST_WIDTH = 28;

    private final Map<Integer, List<TraceStep>> packets;

    /** @param skipped how many packets came before, so that the numbers are those of a capture's frames */
    TraceReport(List<TraceStep> steps, int skipped) {
        packets = steps.stream()
                .collect(Collectors.groupingBy(step -> skipped + step.packet() + 1, TreeMap::new, Collectors.toList()));
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        int width = packets.values().stream()
                .flatMap(List::stream)
                .mapToInt(step -> place(step).length())
                .reduce(LEAST_WIDTH, Math::max);
        packets.forEach((number, steps) -> {
            lines.add("Packet " + number);
            for (int i = 0; i < steps.size(); i++) {
                TraceStep step = steps.get(i);
                String details = Stream.of(
                                step.part() < 0 ? "" : "part " + step.partName(),
                                step.length() + " bytes",
                                step.outcome(),
                                changes(steps, i),
                                newMetadata(steps, i))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("; "));
                lines.add(("  %-" + width + "s %s").formatted(place(step), details));
            }
        });
        return lines;
    }

    ObjectNode toJson() {
        ObjectNode json = JsonOutput.object();
        ArrayNode list = json.putArray("packets");
        packets.forEach((number, steps) -> {
            ArrayNode path = list.addObject().put("packet", number).putArray("steps");
            for (int i = 0; i < steps.size(); i++) {
                TraceStep step = steps.get(i);
                ArrayNode parts = path.addObject()
                        .put("lfb", step.lfb())
                        .put("port", step.output().port())
                        .put("index", step.output().index())
                        .put("part", step.part())
                        .put("outcome", step.outcome())
                        .put("metadata", step.metadata())
                        .put("length", step.length())
                        .put("changed", changes(steps, i))
                        .put("bytes", step.bytes().toString())
                        .putArray("parts");
                step.parts().forEach(parts::add);
            }
        });
        return json;
    }

    private static String place(TraceStep step) {
        return step.output().port().isEmpty() ? step.lfb() : step.output().toString();
    }

    /**
     * What a step is compared with: the same part as it entered the LFB, the parent of a new part, or what entered the
     * Splitter of a Merger. Links decide, since a Merger need not wait, and a late part may be recorded after any other.
     */
    private static Optional<TraceStep> before(List<TraceStep> steps, int position) {
        TraceStep step = steps.get(position);
        TraceStep reached = step;
        for (TraceStep earlier : steps.subList(0, position).reversed()) {
            boolean related =
                    earlier.parts().equals(reached.parts()) || reached.isPartOf(earlier) || earlier.isPartOf(reached);
            if (related && earlier.next().equals(reached.lfb())) {
                if (earlier.parts().size() <= step.parts().size()) {
                    return Optional.of(earlier);
                }
                reached = earlier;
            }
        }
        // No part reached the Merger, or the links have changed since.
        return steps.subList(0, position).reversed().stream()
                .filter(earlier -> earlier.parts().equals(step.parts()) || step.isPartOf(earlier))
                .findFirst();
    }

    private static String changes(List<TraceStep> steps, int position) {
        TraceStep step = steps.get(position);
        return before(steps, position)
                // A chunk is shorter than its parent, but no byte has changed.
                .filter(earlier -> !step.isPartOf(earlier))
                .map(earlier -> earlier.length() == step.length()
                        ? runs(earlier.bytes().toArray(), step.bytes().toArray())
                        : String.format(Locale.ROOT, "%+d bytes", step.length() - earlier.length()))
                .orElse("");
    }

    private static String newMetadata(List<TraceStep> steps, int position) {
        List<String> old = List.of(
                before(steps, position).map(TraceStep::metadata).orElse("").split(" "));
        return Stream.of(steps.get(position).metadata().split(" "))
                .filter(item -> !old.contains(item))
                .collect(Collectors.joining(" "));
    }

    private static String runs(byte[] before, byte[] after) {
        List<String> runs = new ArrayList<>();
        int length = Math.min(before.length, after.length);
        for (int start = 0, end = 0; start < length; start = ++end) {
            while (end < length && before[end] != after[end]) {
                end++;
            }
            if (end > start) {
                runs.add("byte " + start + " " + HexFormat.of().formatHex(before, start, end) + ">"
                        + HexFormat.of().formatHex(after, start, end));
            }
        }
        return runs.stream().limit(MOST_RUNS).collect(Collectors.joining(", "))
                + (runs.size() > MOST_RUNS ? " and more" : "");
    }
}
