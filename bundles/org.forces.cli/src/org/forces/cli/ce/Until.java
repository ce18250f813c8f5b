package org.forces.cli.ce;

import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import picocli.CommandLine.Option;

/** The mixin that ends a command which would otherwise run until Ctrl-C. */
final class Until {
    @Option(names = "--count", paramLabel = "N", description = "End after this many lines.")
    private long count = Long.MAX_VALUE;

    @Option(names = "--for", paramLabel = "SECONDS", description = "End after this long.")
    private double seconds = Integer.MAX_VALUE;

    private long start = System.nanoTime();

    /** A JSON document can be printed only at the end, so there must be one. */
    void check(JsonOutput json) {
        CeOptions.seconds("--for", seconds);
        if (json.wanted() && count == Long.MAX_VALUE && seconds == Integer.MAX_VALUE) {
            throw Failure.usage("--json needs --count or --for, to know when to print");
        }
    }

    void start() {
        start = System.nanoTime();
    }

    boolean isReached(long lines) {
        return lines >= count || System.nanoTime() - start > seconds * 1e9;
    }
}
