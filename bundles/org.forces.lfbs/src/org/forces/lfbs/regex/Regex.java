package org.forces.lfbs.regex;

import java.util.Arrays;
import java.util.List;
import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.engine.core.InPlace;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.general.ExceptionId;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.patterns.Syntax;

/** Ext-Regex: looks for its patterns in a packet, or in a chunk and the bytes that stood before it. */
public final class Regex implements Lfb {
    private static final Metadata MATCH = Metadata.define(0x8000_0001, 4);
    private static final int FROM_PAYLOAD = 1;

    /** For each pattern, by its number: its row, and how often it has matched. */
    private record Table(Searcher searcher, int[] rows, long[] counts) {}

    private final Output out;
    private final Output exceptions;
    private final Counter scanned;
    private final Counter matches;
    private final Window window = new Window();
    private final Range frame = new Range();
    private final Range payload = new Range();
    private final boolean vectorscan;
    private volatile Table table;
    private boolean dropOnMatch;
    private boolean fromPayload;
    private long overlap;

    public Regex(LfbSetup setup) {
        this(setup, true);
    }

    /** Lets a test run RE2/J where Vectorscan is present. */
    Regex(LfbSetup setup, boolean vectorscan) {
        this.vectorscan = vectorscan;
        table = compile(ArrayValue.EMPTY, Syntax.RE2);
        out = setup.context().output("PktsOut");
        exceptions = setup.context().output("ExceptionOut");
        scanned = setup.counter("Scanned");
        matches = setup.counter("Matches");
        setup.onAny(
                List.of("Patterns", "Syntax"),
                values -> compile(
                        values.get(0).asArray(), Syntax.values()[values.get(1).asInt()]),
                compiled -> {
                    close();
                    table = compiled;
                });
        setup.on("From", value -> fromPayload = value.asInt() == FROM_PAYLOAD);
        setup.on("DropOnMatch", value -> dropOnMatch = value.asBoolean());
        setup.on("Overlap", value -> overlap = value.asLong());
        setup.live("PatternMatches", this::counts, () -> Arrays.fill(table.counts, 0));
    }

    @Override
    public void process(Batch batch) {
        Table patterns = table;
        patterns.searcher.beginBatch();
        int reach = (int) Math.min(overlap, patterns.searcher.set.longestMatch);
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            scanned.increment();
            if (load(packet, reach) && matches(packet, patterns) && dropOnMatch) {
                ExceptionId.UNRECOGNIZED.raise(packet, exceptions);
            } else {
                out.send(packet);
            }
        }
    }

    @Override
    public void close() {
        table.searcher.close();
    }

    private boolean load(Packet packet, int reach) {
        return fromPayload
                ? payload.findPayload(InPlace.whole(packet)) && window.load(packet, payload, reach)
                : window.load(packet, frame, reach);
    }

    private boolean matches(Packet packet, Table patterns) {
        patterns.searcher.search();
        Hits hits = patterns.searcher.hits;
        if (hits.size() == 0) {
            return false;
        }
        int first = Integer.MAX_VALUE;
        for (int i = 0; i < hits.size(); i++) {
            patterns.counts[hits.get(i)]++;
            first = Math.min(first, hits.get(i));
        }
        matches.increment();
        packet.set(MATCH, Integer.toUnsignedLong(patterns.rows[first]));
        return true;
    }

    private Table compile(ArrayValue rows, Syntax syntax) {
        var key = new PatternSet.Key(rows.values().stream().map(Value::asString).toList(), syntax, vectorscan);
        return new Table(new Searcher(key, window), rows.indexes(), new long[rows.size()]);
    }

    private Value counts() {
        Table patterns = table;
        ArrayValue.Builder counts = ArrayValue.builder();
        for (int i = 0; i < patterns.rows.length; i++) {
            counts.put(patterns.rows[i], Value.of(patterns.counts[i]));
        }
        return counts.build();
    }
}
