package org.forces.fe.runtime;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * One value of a metric.
 *
 * @param labels names and values in turn
 */
public record Sample(String metric, List<String> labels, long value) {
    public Sample forFe(int feId) {
        return new Sample(
                metric,
                Stream.concat(Stream.of("fe", Integer.toString(feId)), labels.stream())
                        .toList(),
                value);
    }

    /** A line of Prometheus's text format. */
    String line() {
        StringJoiner line = new StringJoiner(",", metric + "{", "} " + Long.toUnsignedString(value) + "\n");
        for (int i = 0; i < labels.size(); i += 2) {
            line.add(labels.get(i) + "=\""
                    + labels.get(i + 1)
                            .replace("\\", "\\\\")
                            .replace("\"", "\\\"")
                            .replace("\n", "\\n") + "\"");
        }
        return line.toString();
    }
}
