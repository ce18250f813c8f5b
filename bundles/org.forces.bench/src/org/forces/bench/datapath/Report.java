package org.forces.bench.datapath;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A benchmark's result, for a person. */
final class Report {
    private Report() {}

    static String text(JsonNode result) {
        StringBuilder text = new StringBuilder(result.path("benchmark").asText() + "\n" + rate(result) + "\n");
        for (JsonNode peer : result.path("peers")) {
            text.append(
                    peer.has("skipped")
                            ? format(
                                    "  %-18s not run: %s%n",
                                    peer.path("name").asText(),
                                    peer.path("skipped").asText())
                            : format(
                                    "%s  ratio %.2f%n",
                                    rate(peer), peer.path("ratio").asDouble()));
        }
        if (result.has("latencyMicroseconds")) {
            text.append(format(
                    "  latency at full load: median %.1f us, 99.9th percentile %.1f us%n"
                            + "  heap allocated: %.4f bytes a packet; heap in use: %d MiB; packet buffers: %d MiB%n",
                    result.at("/latencyMicroseconds/median").asDouble(),
                    result.at("/latencyMicroseconds/p999").asDouble(),
                    result.path("allocatedBytesPerPacket").asDouble(),
                    result.path("heapBytes").asLong() >> 20,
                    result.path("bufferBytes").asLong() >> 20));
        }
        return text.toString();
    }

    private static String rate(JsonNode contender) {
        List<Double> turns = new ArrayList<>();
        contender.path("turns").forEach(turn -> turns.add(turn.asDouble()));
        return format(
                "  %-18s %7.3f Mpps (%.3f to %.3f)",
                contender.path("name").asText(),
                contender.path("mpps").asDouble(),
                Collections.min(turns),
                Collections.max(turns));
    }

    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
