package org.forces.fe.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.forces.engine.DropCause;
import org.forces.engine.core.Totals;
import org.forces.fe.state.Controls;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeState;
import org.forces.fe.store.Forwarding;
import org.forces.fe.store.Store;
import org.forces.lfbs.runtime.Datapath;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.schema.MetadataDef;
import org.forces.model.schema.Names;
import org.forces.model.schema.StructType;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** The counters of links, ports and drops. It is called under the FE's lock. */
public final class Counters {

    private static final StructType LINK = Core.rowType(Core.slot(Core.RUNTIME, "LinkCounters"));
    private static final StructType PORT = Core.rowType(Core.slot(Core.RUNTIME, "PortCounters"));
    private static final StructType DROP = Core.rowType(Core.slot(Core.RUNTIME, "Drops"));

    private final Store store;
    private final Forwarding forwarding;
    private final Media media;

    public Counters(Store store, Forwarding forwarding, Media media) {
        this.store = store;
        this.forwarding = forwarding;
        this.media = media;
    }

    public void addTo(Controls controls) {
        controls.add(Core.RUNTIME, "LinkCounters", this::links);
        controls.add(Core.RUNTIME, "PortCounters", this::ports);
        controls.add(Core.RUNTIME, "Drops", this::drops);
        controls.add(Core.RUNTIME, "DropReasons", this::reasons);
    }

    /** The same counts for a monitoring system. */
    public List<Sample> samples() {
        FeState state = store.state();
        List<Sample> samples = new ArrayList<>();
        links().forEach((row, counts) -> {
            StructValue link = state.get(Core.TOPOLOGY).asArray().get(row).asStruct();
            List<String> labels = List.of("from", end(state, link, "From"), "to", end(state, link, "To"));
            samples.add(new Sample(
                    "forces_link_packets_total",
                    labels,
                    counts.asStruct().get("Packets").asLong()));
            samples.add(new Sample(
                    "forces_link_bytes_total",
                    labels,
                    counts.asStruct().get("Bytes").asLong()));
        });
        ports().forEach((port, counts) -> {
            List<String> labels = List.of("port", Integer.toUnsignedString(port));
            samples.add(new Sample(
                    "forces_port_received_packets_total",
                    labels,
                    counts.asStruct().get("Received").asLong()));
            samples.add(new Sample(
                    "forces_port_sent_packets_total",
                    labels,
                    counts.asStruct().get("Sent").asLong()));
        });
        drops().forEach((_, row) -> samples.add(sample("forces_dropped_packets_total", "cause", row)));
        reasons().forEach((_, row) -> samples.add(sample("forces_dropped_exceptions_total", "reason", row)));
        return samples;
    }

    private Sample sample(String metric, String label, Value drop) {
        String lfb = store.state().classes().name(Core.selected(drop));
        return new Sample(
                metric,
                List.of("lfb", lfb, label, drop.asStruct().get("Cause").asString()),
                drop.asStruct().get("Packets").asLong());
    }

    static String words(DropCause cause) {
        return Names.fold(cause.name()).replace('_', ' ');
    }

    private ArrayValue links() {
        ArrayValue.Builder rows = ArrayValue.builder();
        forwarding
                .linkTraffic()
                .forEach((row, traffic) ->
                        rows.put(row, StructValue.of(LINK, Value.of(traffic.packets()), Value.of(traffic.bytes()))));
        return rows.build();
    }

    private ArrayValue ports() {
        Map<Integer, String> ports = media.descriptions();
        for (Value selector : store.state().get(Core.SELECTORS).asArray().values()) {
            if (Core.selected(selector).classId() == Core.PHY_CLASS) {
                ports.putIfAbsent(Core.selected(selector).instanceId(), "nothing");
            }
        }
        ArrayValue.Builder rows = ArrayValue.builder();
        ports.forEach((port, medium) -> {
            Totals totals = forwarding.datapath().totals(new LfbId(Core.PHY_CLASS, port));
            rows.put(
                    port, StructValue.of(PORT, Value.of(medium), Value.of(totals.received()), Value.of(totals.sent())));
        });
        return rows.build();
    }

    /** Whole packets only, so that what came in is what went out plus these. */
    private ArrayValue drops() {
        ArrayValue.Builder rows = ArrayValue.builder();
        for (Datapath.Drops drops : forwarding.datapath().drops()) {
            if (drops.packets() > 0) {
                rows.add(dropRow(drops.lfb(), words(drops.cause()), drops.packets()));
            }
        }
        return rows.build();
    }

    /** Two outputs of one LFB may give the same reason, which then has one row. */
    private ArrayValue reasons() {
        Map<Map.Entry<LfbId, String>, Long> counts = new LinkedHashMap<>();
        for (Datapath.Reason reason : forwarding.datapath().reasons()) {
            counts.merge(Map.entry(reason.lfb(), name(reason)), reason.packets(), Long::sum);
        }
        ArrayValue.Builder rows = ArrayValue.builder();
        counts.forEach((key, packets) -> rows.add(dropRow(key.getKey(), key.getValue(), packets)));
        return rows.build();
    }

    /** Such as BadTTL, or for a value that has no name, ExceptionID 77. */
    private String name(Datapath.Reason reason) {
        MetadataDef metadata =
                store.state().classes().catalog().metadata(reason.metadataId()).orElseThrow();
        String text = Notation.format(metadata.type(), Value.of(reason.value()));
        return Character.isDigit(text.charAt(0)) ? metadata.name() + " " + text : text;
    }

    private static Value dropRow(LfbId lfb, String cause, long packets) {
        return StructValue.of(
                DROP,
                Value.unsigned(lfb.classId()),
                Value.unsigned(lfb.instanceId()),
                Value.of(cause),
                Value.of(packets));
    }

    private static String end(FeState state, StructValue link, String side) {
        return state.classes().name(Core.selected(link.get(side + "LFBID"))) + "."
                + link.get(side + "PortGroup").asString() + "["
                + link.get(side + "PortIndex").asLong() + "]";
    }
}
