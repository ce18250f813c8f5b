package org.forces.ui.overlay;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The live layer of one design's diagram. The FE tools write it, and diagram editors paint it. It is never saved.
 * Everything here, listeners included, happens on the UI thread.
 */
public final class Overlay {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private String status = "";
    private Map<Output, Traffic> traffic = Map.of();
    private Map<String, Long> drops = Map.of();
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

    /** The traffic of an output, and so of its link. At an output with no link, these packets were dropped. */
    public Optional<Traffic> traffic(Output output) {
        return Optional.ofNullable(traffic.get(output));
    }

    public Map<Output, Traffic> traffic() {
        return traffic;
    }

    /** The packets that ended in this LFB, or at those of its outputs that have no link. */
    public long drops(String lfb) {
        return drops.getOrDefault(lfb, 0L);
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

    public void setTraffic(Map<Output, Traffic> byOutput, Map<String, Long> dropsByLfb) {
        change(List.of(traffic, drops), List.of(byOutput, dropsByLfb), () -> {
            traffic = Map.copyOf(byOutput);
            drops = Map.copyOf(dropsByLfb);
        });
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
