package org.forces.ui.live.journal;

import java.time.LocalTime;
import java.util.Optional;
import java.util.function.Supplier;

/** One line of a log. Its texts are made only when they are wanted, since most entries are never looked at. */
public final class Entry {
    private static final int LONGEST_SUMMARY = 200;

    private final LocalTime time = LocalTime.now();
    private final int fe;
    private final String kind;
    private final Supplier<String> summarize;
    private final Supplier<String> describe;
    private volatile Optional<String> summary = Optional.empty();

    public Entry(int fe, String kind, Supplier<String> summarize, Supplier<String> describe) {
        this.fe = fe;
        this.kind = kind;
        this.summarize = summarize;
        this.describe = describe;
    }

    LocalTime time() {
        return time;
    }

    int fe() {
        return fe;
    }

    public String kind() {
        return kind;
    }

    /** Slow the first time, for a large message. */
    String summary() {
        String text = summary.orElseGet(summarize);
        summary = Optional.of(text.substring(0, Math.min(text.length(), LONGEST_SUMMARY)));
        return summary.orElseThrow();
    }

    /** Slow for a large message. */
    public String detail() {
        return describe.get();
    }
}
