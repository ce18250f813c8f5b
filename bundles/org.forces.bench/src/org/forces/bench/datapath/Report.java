package org.forces.bench.datapath;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A benchmark's result, for a person. */
final class Report {
    private Report() {}

    static List<String> lines(JsonNode result) {
        List<String> lines = new ArrayList<>(List.of(result.path("benchmark").asText()));
        addHeat(result, lines);
        result.path("variants").forEach(variant -> addHeat(variant, lines));
        if (result.has("lfbs")) {
            lines.add(format(
                    "  dropped: %.1f%% of the packets",
                    100 * result.path("droppedShare").asDouble()));
            lines.add("  nanoseconds in each LFB, for a packet that enters the design:");
            for (JsonNode lfb : result.path("lfbs")) {
                lines.add(format(
                        "  %10.1f  %s (%s)",
                        lfb.path("nanosecondsPerPacket").asDouble(),
                        lfb.path("name").asText(),
                        lfb.path("class").asText()));
            }
        }
        return lines;
    }

    private static void addHeat(JsonNode ours, List<String> lines) {
        lines.add(rate(ours));
        for (JsonNode peer : ours.path("peers")) {
            lines.add(
                    peer.has("skipped")
                            ? format(
                                    "  %-28s not run: %s",
                                    peer.path("name").asText(),
                                    peer.path("skipped").asText())
                            : format(
                                    "%s  ratio %.2f",
                                    rate(peer), peer.path("ratio").asDouble()));
        }
        if (ours.has("latencyMicroseconds")) {
            lines.add(format(
                    "    latency at full load: median %.1f us, 99.9th percentile %.1f us",
                    ours.at("/latencyMicroseconds/median").asDouble(),
                    ours.at("/latencyMicroseconds/p999").asDouble()));
        }
        if (ours.has("heapBytes")) {
            lines.add(format(
                    "    heap allocated: %.4f bytes a packet; heap in use: %d MiB; packet buffers: %d MiB",
                    ours.path("allocatedBytesPerPacket").asDouble(),
                    ours.path("heapBytes").asLong() >> 20,
                    ours.path("bufferBytes").asLong() >> 20));
        }
    }

    private static String rate(JsonNode contender) {
        List<Double> turns = new ArrayList<>();
        contender.path("turns").forEach(turn -> turns.add(turn.asDouble()));
        return format(
                "  %-28s %7.3f Mpps (%.3f to %.3f) %6.2f Gbit/s",
                contender.path("name").asText(),
                contender.path("mpps").asDouble(),
                Collections.min(turns),
                Collections.max(turns),
                contender.path("gbps").asDouble());
    }

    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
