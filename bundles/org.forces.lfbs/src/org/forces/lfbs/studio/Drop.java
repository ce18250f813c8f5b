package org.forces.lfbs.studio;

import org.forces.engine.Batch;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;

/** Ext-Drop: counts what comes and ends its path. */
public final class Drop implements Lfb {
    private final LfbContext context;
    private final Counter packets;
    private final Counter bytes;

    public Drop(LfbSetup setup) {
        context = setup.context();
        packets = setup.counter("Packets");
        bytes = setup.counter("Bytes");
    }

    @Override
    public void process(Batch batch) {
        packets.add(batch.size());
        bytes.add(batch.bytes());
        for (int i = 0; i < batch.size(); i++) {
            context.drop(batch.get(i), DropCause.FILTERED);
        }
    }
}
