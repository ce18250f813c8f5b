package org.forces.lfbs.redirect;

import org.forces.engine.Batch;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.engine.Metadata;
import org.forces.engine.OutputGroup;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;

/** RedirectIn (RFC 6956, 5.4.1): lets the CE's packets into the datapath. */
public final class RedirectIn implements Lfb {
    private final LfbContext context;
    private final OutputGroup out;
    private final Counter received;

    public RedirectIn(LfbSetup setup) {
        context = setup.context();
        out = context.outputGroup("PktsOut");
        received = setup.counter("NumPacketsReceived");
        setup.onRedirectFromCe(this::admit);
    }

    @Override
    public void process(Batch batch) {
        throw new IllegalStateException("RedirectIn has no input port");
    }

    private void admit(Packet packet) {
        received.increment();
        if (packet.has(Metadata.REDIRECT_INDEX)) {
            int index = (int) packet.get(Metadata.REDIRECT_INDEX);
            packet.clear(Metadata.REDIRECT_INDEX);
            out.get(index).send(packet);
        } else {
            context.drop(packet, DropCause.MALFORMED);
        }
    }
}
