package org.forces.lfbs.ip;

import org.forces.engine.Lfb;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.general.ExceptionId;

/** What IPv4UcastLPM and IPv6UcastLPM have in common: all but the lookup. */
abstract class UcastLpm implements Lfb {
    final Counter received;
    private final Counter forwarded;
    private final Counter noRoute;
    private final Output normal;
    private final Output ecmp;
    private final Output exceptions;

    UcastLpm(LfbSetup setup, String family) {
        normal = setup.context().output("NormalOut");
        ecmp = setup.context().output("ECMPOut");
        exceptions = setup.context().output("ExceptionOut");
        received = setup.counter(family + "UcastLPMStats.InRcvdPkts");
        forwarded = setup.counter(family + "UcastLPMStats.FwdPkts");
        noRoute = setup.counter(family + "UcastLPMStats.NoRoutePkts");
    }

    final void send(Packet packet, long result) {
        if (result == Routes.NO_ROUTE) {
            noRoute.increment();
            ExceptionId.LPM_LOOKUP_FAILED.raise(packet, exceptions);
        } else {
            forwarded.increment();
            packet.set(Metadata.HOP_SELECTOR, result & 0xFFFF_FFFFL);
            ((result & Routes.ECMP) == 0 ? normal : ecmp).send(packet);
        }
    }
}
