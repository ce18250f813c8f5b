package org.forces.tml;

import org.forces.tml.endpoint.Dialer;
import org.forces.tml.endpoint.Server;

/** Opens the CE's and the FE's end of the transport. In ForCES the CE listens and the FE connects. */
public final class Tml {
    static {
        // Netty would scan the interfaces for a MAC address to name its channels by, and warn where there is none.
        System.getProperties().putIfAbsent("io.netty.machineId", "02:00:00:00:00:01");
    }

    private Tml() {}

    /**
     * Listens for FEs.
     *
     * @param ceId our ForCES ID, which picks our certificate when there are keys
     * @throws TmlException if the port is taken, the stack is missing, or the endpoint is beyond loopback unprotected
     */
    public static Listener listen(int ceId, Endpoint endpoint, TmlOptions options, ConnectionHandler handler)
            throws TmlException {
        return Server.open(ceId, endpoint, options, handler);
    }

    /**
     * Starts connecting to a CE and returns at once. It tries five times a second until closed. A new connection opens
     * only after {@link ConnectionHandler#closed} has returned for the one before.
     *
     * @param feId our ForCES ID, which picks our certificate when there are keys
     * @throws TmlException if no retry could help: a missing stack, bad keys, or an unprotected CE beyond loopback
     */
    public static Connector connect(int feId, Endpoint ce, TmlOptions options, ConnectionHandler handler)
            throws TmlException {
        return Dialer.start(feId, ce, options, handler);
    }
}
