package org.forces.fe.association;

import org.forces.tml.ConnectionHandler;
import org.forces.tml.Connector;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlException;

/** Starts connecting to a CE, as {@link Tml#connect} does. */
@FunctionalInterface
public interface Dialer {
    Connector connect(int feId, Endpoint ce, ConnectionHandler handler) throws TmlException;
}
