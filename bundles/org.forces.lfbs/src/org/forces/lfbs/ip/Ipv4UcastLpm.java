package org.forces.lfbs.ip;

import org.forces.engine.Batch;
import org.forces.engine.Packet;
import org.forces.lfbs.LfbSetup;

/** IPv4UcastLPM (RFC 6956, 5.3.1). */
public final class Ipv4UcastLpm extends UcastLpm {
    /** Stands in until the first table is set, and is never changed. Even an empty trie takes 256 KiB. */
    private static final Ipv4Routes NO_ROUTES = new Ipv4Routes();

    private final int[] destinations = new int[Batch.MAX_SIZE];
    private final int[] begun = new int[Batch.MAX_SIZE];
    private Ipv4Routes routes = NO_ROUTES;

    public Ipv4UcastLpm(LfbSetup setup) {
        super(setup, "IPv4");
        setup.table("IPv4PrefixTable", () -> new PrefixTable<>(new Ipv4Routes()), table -> routes = table.routes());
    }

    @Override
    public void process(Batch batch) {
        int size = batch.size();
        for (int i = 0; i < size; i++) {
            Packet packet = batch.get(i);
            destinations[i] = packet.length() < Ipv4Header.MIN_LENGTH ? 0 : packet.i32(Ipv4Header.DESTINATION);
        }
        // A tight loop of its own, so that the processor has many of its cache misses under way at once.
        for (int i = 0; i < size; i++) {
            begun[i] = routes.begin(destinations[i]);
        }
        for (int i = 0; i < size; i++) {
            Packet packet = batch.get(i);
            route(
                    batch,
                    i,
                    packet,
                    packet.length() < Ipv4Header.MIN_LENGTH
                            ? Routes.NO_ROUTE
                            : routes.finish(begun[i], destinations[i]));
        }
        sendRest(batch);
    }
}
