package org.forces.cli.transport;

import java.util.Optional;
import org.forces.tml.Endpoint;
import org.forces.tml.Stack;
import org.forces.tml.TmlOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for a command that acts as CE: {@code --listen} and all of {@link TransportOptions}. */
public final class ListenOptions {
    @Option(
            names = "--listen",
            paramLabel = "HOST[:UDPPORT]",
            converter = EndpointConverter.class,
            description = "Where FEs connect. Default: loopback, UDP port 9899; for a launched FE, any free port.")
    private Optional<Endpoint> endpoint = Optional.empty();

    @Mixin
    private TransportOptions transport = new TransportOptions();

    public Endpoint endpoint() {
        return endpoint.orElse(Endpoint.LOOPBACK);
    }

    /** Where to listen for an FE that the command launches: unless it is given, on any free port of loopback. */
    public Endpoint forLaunch() {
        return endpoint.orElse(toOptions().stack() == Stack.KERNEL ? Endpoint.LOOPBACK : Endpoint.loopback(0));
    }

    public TransportOptions transport() {
        return transport;
    }

    public TmlOptions toOptions() {
        return transport.toOptions();
    }
}
