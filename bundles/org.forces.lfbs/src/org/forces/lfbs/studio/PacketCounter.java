package org.forces.lfbs.studio;

import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Output;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;

/** Ext-Counter: counts what passes. */
public final class PacketCounter implements Lfb {
    private final Output out;
    private final Counter packets;
    private final Counter bytes;

    public PacketCounter(LfbSetup setup) {
        out = setup.context().output("PktsOut");
        packets = setup.counter("Packets");
        bytes = setup.counter("Bytes");
    }

    @Override
    public void process(Batch batch) {
        packets.add(batch.size());
        bytes.add(batch.bytes());
        out.sendAll(batch);
    }
}
