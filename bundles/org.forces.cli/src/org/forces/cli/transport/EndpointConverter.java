package org.forces.cli.transport;

import org.forces.tml.Endpoint;

/** Reads {@code HOST[:UDPPORT]}, for {@code --listen} and {@code --ce}. */
public final class EndpointConverter extends ParsingConverter<Endpoint> {
    public EndpointConverter() {
        super(Endpoint::parse);
    }
}
