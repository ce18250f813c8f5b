package org.forces.lfbs.regex;

import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.general.ExceptionId;
import org.forces.model.value.ArrayValue;

/** Ext-Regex: looks for any of its patterns in a packet, or in a chunk and the bytes that stood before it. */
public final class Regex implements Lfb {
    private static final Metadata MATCH = Metadata.define(0x8000_0001, 4);

    private final Output out;
    private final Output exceptions;
    private final Counter scanned;
    private final Counter matches;
    private final Window window = new Window();
    private volatile PatternSet patterns = new PatternSet(ArrayValue.EMPTY);
    private boolean dropOnMatch;
    private long overlap;

    public Regex(LfbSetup setup) {
        out = setup.context().output("PktsOut");
        exceptions = setup.context().output("ExceptionOut");
        scanned = setup.counter("Scanned");
        matches = setup.counter("Matches");
        setup.on("Patterns", rows -> new PatternSet(rows.asArray()), compiled -> patterns = compiled);
        setup.on("DropOnMatch", value -> dropOnMatch = value.asBoolean());
        setup.on("Overlap", value -> overlap = value.asLong());
        setup.live("PatternMatches", () -> patterns.counts(), () -> patterns.resetCounts());
    }

    @Override
    public void process(Batch batch) {
        PatternSet set = patterns;
        int reach = (int) Math.min(overlap, set.longestMatch());
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            window.load(packet, reach);
            scanned.increment();
            long row = set.search(window);
            if (row >= 0) {
                matches.increment();
                packet.set(MATCH, row);
            }
            if (row >= 0 && dropOnMatch) {
                ExceptionId.UNRECOGNIZED.raise(packet, exceptions);
            } else {
                out.send(packet);
            }
        }
    }
}
