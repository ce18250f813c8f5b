package org.forces.ui.overlay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * The live layer of one design's diagram. The FE tools write it, and diagram editors paint it. It is never saved.
 * Everything here, listeners included, happens on the UI thread.
 */
public final class Overlay {
    /** One reading of an FE's counters. */
    public record Reading(Map<Output, Traffic> links, Map<String, Traffic> drops) {
        boolean isStill() {
            return Stream.concat(links.values().stream(), drops.values().stream())
                    .allMatch(each -> each.packetsPerSecond() == 0);
        }
    }

    /** How many readings are kept for plots. */
    public static final int READINGS = 120;

    private final Deque<Reading> readings = new ArrayDeque<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private String status = "";
    private Map<Output, Traffic> traffic = Map.of();
    private Map<String, Traffic> drops = Map.of();
    private Map<String, Map<String, Long>> causes = Map.of();
    private String warning = "";
    private Drift drift = Drift.NONE;
    private Map<String, String> errors = Map.of();
    private TracePosition trace = TracePosition.NONE;

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** One line for a corner of the diagram, such as "Running on FE 1"; empty when no FE has the design. */
    public String status() {
        return status;
    }

    /** The traffic of an output, and so of its link. */
    public Optional<Traffic> traffic(Output output) {
        return Optional.ofNullable(traffic.get(output));
    }

    public Map<Output, Traffic> traffic() {
        return traffic;
    }

    /** The packets that ended in this LFB, or at those of its outputs that have no link. */
    public long drops(String lfb) {
        return Optional.ofNullable(drops.get(lfb)).map(Traffic::packets).orElse(0L);
    }

    /** The LFB's {@link #drops} by their ExceptionID or ValidateErrorID, or else by their cause. */
    public Map<String, Long> causes(String lfb) {
        return causes.getOrDefault(lfb, Map.of());
    }

    /** What the last run made up or left out of its capture; empty if nothing. */
    public String warning() {
        return warning;
    }

    /** Oldest first. */
    public List<Reading> readings() {
        return List.copyOf(readings);
    }

    public Drift drift() {
        return drift;
    }

    /** Why the FE refused this LFB in the last deploy. */
    public Optional<String> error(String lfb) {
        return Optional.ofNullable(errors.get(lfb));
    }

    public TracePosition trace() {
        return trace;
    }

    public void setStatus(String line) {
        change(status, line, () -> status = line);
    }

    public void setTraffic(Map<Output, Traffic> byOutput, Map<String, Traffic> dropsByLfb) {
        boolean same = traffic.equals(byOutput) && drops.equals(dropsByLfb);
        if (!same) {
            traffic = Map.copyOf(byOutput);
            drops = Map.copyOf(dropsByLfb);
        }
        readings.addLast(new Reading(traffic, drops));
        if (readings.size() > READINGS) {
            readings.removeFirst();
        }
        if (!same || !readings.stream().allMatch(Reading::isStill)) {
            listeners.forEach(Runnable::run);
        }
    }

    public void setCauses(Map<String, Map<String, Long>> byLfb) {
        change(causes, byLfb, () -> causes = Map.copyOf(byLfb));
    }

    public void setWarning(String text) {
        change(warning, text, () -> warning = text);
    }

    /** Takes away all that came from an FE, and leaves a line that says why. */
    public void clear(String line) {
        readings.clear();
        traffic = Map.of();
        drops = Map.of();
        causes = Map.of();
        warning = "";
        drift = Drift.NONE;
        errors = Map.of();
        trace = TracePosition.NONE;
        status = line;
        listeners.forEach(Runnable::run);
    }

    public void setDrift(Drift differences) {
        change(drift, differences, () -> drift = differences);
    }

    public void setErrors(Map<String, String> byLfb) {
        change(errors, byLfb, () -> errors = Map.copyOf(byLfb));
    }

    public void setTrace(TracePosition position) {
        change(trace, position, () -> trace = position);
    }

    private void change(Object before, Object after, Runnable assignment) {
        if (!before.equals(after)) {
            assignment.run();
            listeners.forEach(Runnable::run);
        }
    }
}
