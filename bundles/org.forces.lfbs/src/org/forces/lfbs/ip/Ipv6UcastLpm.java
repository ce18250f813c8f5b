package org.forces.lfbs.ip;

import org.forces.engine.Batch;
import org.forces.engine.Packet;
import org.forces.lfbs.LfbSetup;

/** IPv6UcastLPM (RFC 6956, 5.3.3). */
public final class Ipv6UcastLpm extends UcastLpm {
    private Ipv6Routes routes = new Ipv6Routes();

    public Ipv6UcastLpm(LfbSetup setup) {
        super(setup, "IPv6");
        setup.table("IPv6PrefixTable", () -> new PrefixTable<>(new Ipv6Routes()), table -> routes = table.routes());
    }

    @Override
    public void process(Batch batch) {

        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            route(
                    batch,
                    i,
                    packet,
                    packet.length() < Ipv6Header.LENGTH
                            ? Routes.NO_ROUTE
                            : routes.lookUp(
                                    packet.i64(Ipv6Header.DESTINATION),
                                    packet.i64(Ipv6Header.DESTINATION + Long.BYTES)));
        }
        sendRest(batch);
    }
}
