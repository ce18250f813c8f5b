package org.forces.lfbs.redirect;

import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;

/** RedirectOut (RFC 6956, 5.4.2): hands packets, with all of their metadata, to the CE. */
public final class RedirectOut implements Lfb {
    private final LfbSetup setup;
    private final Counter sent;

    public RedirectOut(LfbSetup setup) {
        this.setup = setup;
        sent = setup.counter("NumPacketsSent");
    }

    @Override
    public void process(Batch batch) {
        for (int i = 0; i < batch.size(); i++) {
            if (setup.redirectToCe(batch.get(i))) {
                sent.increment();
            }
        }
    }
}
