package org.forces.cli.transport;

import org.forces.tml.Endpoint;
import org.forces.tml.TmlOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for a command that acts as CE: {@code --listen} and all of {@link TransportOptions}. */
public final class ListenOptions {
    @Option(
            names = "--listen",
            paramLabel = "HOST[:UDPPORT]",
            converter = EndpointConverter.class,
            description = "Where FEs connect. Default: loopback, UDP port 9899.")
    private Endpoint endpoint = Endpoint.LOOPBACK;

    @Mixin
    private TransportOptions transport = new TransportOptions();

    public Endpoint endpoint() {
        return endpoint;
    }

    public TmlOptions toOptions() {
        return transport.toOptions();
    }
}
