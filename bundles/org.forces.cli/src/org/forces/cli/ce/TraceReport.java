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

    private final Map<Integer, List<TraceStep>> packets;

    /** @param skipped how many packets came before, so that the numbers are those of a capture's frames */
    TraceReport(List<TraceStep> steps, int skipped) {
        packets = steps.stream()
                .collect(Collectors.groupingBy(step -> skipped + step.packet() + 1, TreeMap::new, Collectors.toList()));
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        packets.forEach((number, steps) -> {
            lines.add("Packet " + number);
            for (int i = 0; i < steps.size(); i++) {
                TraceStep step = steps.get(i);
                String details = Stream.of(
                                step.part() < 0 ? "" : "part " + step.part(),
                                step.length() + " bytes",
                                step.outcome(),
                                changes(steps, i),
                                newMetadata(steps, i))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("; "));
                lines.add("  %-28s %s".formatted(step.output().port().isEmpty() ? step.lfb() : step.output(), details));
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
                path.addObject()
                        .put("lfb", step.lfb())
                        .put("port", step.output().port())
                        .put("index", step.output().index())
                        .put("part", step.part())
                        .put("outcome", step.outcome())
                        .put("metadata", step.metadata())
                        .put("length", step.length())
                        .put("changed", changes(steps, i))
                        .put("bytes", step.bytes().toString());
            }
        });
        return json;
    }

    /** The step before in the same part, or for a whole packet the last in which it was whole. */
    private static Optional<TraceStep> before(List<TraceStep> steps, int position) {
        return steps.subList(0, position).reversed().stream()
                .filter(earlier -> earlier.part() == steps.get(position).part())
                .findFirst();
    }

    private static String changes(List<TraceStep> steps, int position) {
        TraceStep step = steps.get(position);
        return before(steps, position)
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
