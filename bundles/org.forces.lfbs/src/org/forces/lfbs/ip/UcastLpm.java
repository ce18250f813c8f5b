package org.forces.lfbs.ip;

import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.general.ExceptionId;

/** What IPv4UcastLPM and IPv6UcastLPM have in common: all but the lookup. */
abstract class UcastLpm implements Lfb {
    private final Counter received;
    private final Counter forwarded;
    private final Counter noRoute;
    private final Output normal;
    private final Output ecmp;
    private final Output exceptions;
    private int unrouted;

    UcastLpm(LfbSetup setup, String family) {
        normal = setup.context().output("NormalOut");
        ecmp = setup.context().output("ECMPOut");
        exceptions = setup.context().output("ExceptionOut");
        received = setup.counter(family + "UcastLPMStats.InRcvdPkts");
        forwarded = setup.counter(family + "UcastLPMStats.FwdPkts");
        noRoute = setup.counter(family + "UcastLPMStats.NoRoutePkts");
    }

    /** Applies a lookup's result. Most packets stay in the batch, for {@link #sendRest}. */
    final void route(Batch batch, int index, Packet packet, long result) {
        if (result == Routes.NO_ROUTE) {
            unrouted++;
            ExceptionId.LPM_LOOKUP_FAILED.raise(batch.takeOut(index), exceptions);
        } else {
            packet.set(Metadata.HOP_SELECTOR, result & 0xFFFF_FFFFL);
            if ((result & Routes.ECMP) != 0) {
                ecmp.send(batch.takeOut(index));
            }
        }
    }

    final void sendRest(Batch batch) {
        received.add(batch.size());
        noRoute.add(unrouted);
        forwarded.add(batch.size() - unrouted);
        unrouted = 0;
        normal.sendAll(batch);
    }
}
