package org.forces.ce.runtime;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.deploy.Topology;
import org.forces.model.graph.Endpoint;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.StructType;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Bytes;

/** The Java FE's Ext-Runtime LFB: capture playback, counters and traces. Any thread may call any method. */
public final class FeRuntime {
    private static final Target PLAY = Target.of(LfbId.RUNTIME, "Play");
    private static final Target STATE = Target.of(LfbId.RUNTIME, "PlaybackState");
    private static final Target ERROR = Target.of(LfbId.RUNTIME, "PlaybackError");
    private static final Target WARNINGS = Target.of(LfbId.RUNTIME, "PlaybackWarnings");
    private static final Target LINKS = Target.of(LfbId.RUNTIME, "LinkCounters");
    private static final Target PORTS = Target.of(LfbId.RUNTIME, "PortCounters");
    private static final Target DROPS = Target.of(LfbId.RUNTIME, "Drops");
    private static final Target REASONS = Target.of(LfbId.RUNTIME, "DropReasons");
    private static final Target TRACE_REQUEST = Target.of(LfbId.RUNTIME, "TraceRequest");
    private static final Target TRACE = Target.of(LfbId.RUNTIME, "Trace");
    private static final String UNLINKED = "unlinked";
    private static final long POLL_MILLIS = 20;

    private final Association fe;
    private final Components components;
    private final Catalog catalog;

    /** @param catalog the design's, for the names of ports */
    public FeRuntime(Association fe, Catalog catalog) {
        this.fe = fe;
        this.catalog = catalog;
        components = new Components(fe);
    }

    /** Whether the FE has this LFB; no other method works on one that lacks it. */
    public boolean isAvailable() throws CeException {
        return components.find(STATE).isPresent();
    }

    /** Plays the FE's input captures from their start, and returns when the outputs are complete. */
    public void play(Progress progress) throws CeException {
        require();
        components.set(PLAY, Value.of(true));
        String state = state();
        while (state.equals("Playing")) {
            progress.report("Playing", 0, 0);
            pause(progress);
            state = state();
        }
        if (!state.equals("Finished")) {
            String error = components.get(ERROR).asString();
            throw CeException.refused(error.isEmpty() ? fe + " did not play its captures" : error);
        }
    }

    /** What the last playback made up or left out. An FE of version 1.0.0 tells nothing. */
    public List<String> playbackWarnings() throws CeException {
        return components.find(WARNINGS).orElse(ArrayValue.EMPTY).asArray().values().stream()
                .map(FeRuntime::text)
                .toList();
    }

    public Counters counters() throws CeException {
        Topology topology = Topology.read(fe, catalog, Progress.NONE);
        List<ArrayValue> tables = new ArrayList<>();
        // The reasons are read first, so that they never outnumber their drops. An FE of version 1.0.0 has none.
        List<Optional<Value>> found = components.findAll(List.of(REASONS, LINKS, PORTS, DROPS), Progress.NONE);
        for (Optional<Value> table : found.subList(1, found.size())) {
            tables.add(table.orElseThrow(this::notOurs).asArray());
        }
        Map<LfbId, Map<String, Long>> reasons = new HashMap<>();
        for (Value row : found.getFirst().orElse(ArrayValue.EMPTY).asArray().values()) {
            reasons.computeIfAbsent(LfbId.of(row), _ -> new TreeMap<>())
                    .put(text(row, "Cause"), number(row, "Packets"));
        }
        List<Counters.LinkCount> links = new ArrayList<>();
        topology.connections()
                .forEach((index, link) -> tables.get(0)
                        .find(index)
                        .ifPresent(row ->
                                links.add(new Counters.LinkCount(link, number(row, "Packets"), number(row, "Bytes")))));
        List<Counters.PortCount> ports = new ArrayList<>();
        tables.get(1)
                .forEach((port, row) -> ports.add(new Counters.PortCount(
                        port, text(row, "Medium"), number(row, "Received"), number(row, "Sent"))));
        List<Counters.DropCount> drops = tables.get(2).values().stream()
                .map(row -> new Counters.DropCount(
                        topology.name(LfbId.of(row)),
                        text(row, "Cause"),
                        number(row, "Packets"),
                        text(row, "Cause").equals(UNLINKED) ? reasons.getOrDefault(LfbId.of(row), Map.of()) : Map.of()))
                .toList();
        return new Counters(links, ports, drops);
    }

    /**
     * Traces the next packets, in place of any earlier trace.
     *
     * @param port where they must enter; 0 for any
     * @param skip how many to let pass first
     * @param count how many to trace; 0 turns tracing off
     */
    public void startTrace(int port, int skip, int count) throws CeException {
        require();
        StructType type = (StructType) TRACE_REQUEST.type().actual();
        components.set(
                TRACE_REQUEST, StructValue.of(type, Value.unsigned(port), Value.unsigned(skip), Value.unsigned(count)));
    }

    /** The steps that have been traced so far, in order. */
    public List<TraceStep> trace() throws CeException {
        Topology topology = Topology.read(fe, catalog, Progress.NONE);
        Map<Endpoint, String> targets = new HashMap<>();
        topology.connections()
                .values()
                .forEach(link -> targets.putIfAbsent(link.from(), link.to().lfb()));
        return components.get(TRACE).asArray().values().stream()
                .map(row -> step(row, topology, targets))
                .toList();
    }

    private static TraceStep step(Value row, Topology topology, Map<Endpoint, String> targets) {
        Endpoint output = topology.endpoint(LfbId.of(row), text(row, "Port"), (int) number(row, "PortIndex"));
        return new TraceStep(
                (int) number(row, "Packet"),
                output,
                targets.getOrDefault(output, ""),
                row.asStruct().get("Parts").asArray().values().stream()
                        .map(Value::asInt)
                        .toList(),
                text(row, "Outcome"),
                text(row, "Metadata"),
                (int) number(row, "Length"),
                Bytes.wrap(row.asStruct().get("Bytes").asBytes()));
    }

    /** Waits until that many packets have been traced and their steps have ceased, or the time is up. */
    public List<TraceStep> awaitTrace(int count, Duration timeout, Progress progress) throws CeException {
        long start = System.nanoTime();
        List<TraceStep> steps = List.of();
        while (true) {
            pause(progress, 10 * POLL_MILLIS);
            List<TraceStep> now = trace();
            boolean done = now.size() == steps.size()
                    && now.stream().map(TraceStep::packet).distinct().count() >= count;
            if (done || System.nanoTime() - start > timeout.toNanos()) {
                return now;
            }
            steps = now;
        }
    }

    private void require() throws CeException {
        if (!isAvailable()) {
            throw notOurs();
        }
    }

    private CeException notOurs() {
        return CeException.refused(
                fe + " has no Ext-Runtime LFB: only the Java FE plays captures, counts links and traces packets");
    }

    private String state() throws CeException {
        return Notation.format(STATE.type(), components.get(STATE));
    }

    private static void pause(Progress progress) throws CeException {
        pause(progress, POLL_MILLIS);
    }

    private static void pause(Progress progress, long millis) throws CeException {
        progress.checkCancelled();
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw CeException.interrupted();
        }
    }

    private static long number(Value row, String field) {
        return row.asStruct().get(field).asLong();
    }

    private static String text(Value row, String field) {
        return text(row.asStruct().get(field));
    }

    private static String text(Value string) {
        return string.asString().replaceAll("\\p{Cc}", " ");
    }
}
