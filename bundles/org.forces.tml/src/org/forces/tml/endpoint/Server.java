package org.forces.tml.endpoint;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.forces.tml.Channel;
import org.forces.tml.ConnectionHandler;
import org.forces.tml.Endpoint;
import org.forces.tml.Listener;
import org.forces.tml.SctpPorts;
import org.forces.tml.Stack;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;
import org.forces.tml.channel.Acceptor;
import org.forces.tml.channel.ChannelSet;
import org.forces.tml.channel.Link;
import org.forces.tml.channel.Loop;
import org.forces.tml.channel.ThrottledLog;
import org.forces.tml.kernel.KernelAcceptor;
import org.forces.tml.tcp.TcpAcceptor;
import org.forces.tml.udp.UdpAcceptor;
import org.forces.tml.udp.UdpSettings;

/** A CE's listener on one or two stacks. The set of connections belongs to the {@link Loop}. */
public final class Server implements Listener {
    static final int MAX_UNASSOCIATED = 512;
    private static final int MAX_CONNECTIONS = 4_096;
    private static final long SETUP_PATIENCE_MILLIS = 30_000;

    private final ThrottledLog log = new ThrottledLog(Server.class);
    private final Assembler assembler = new Assembler(this::admit);
    private final Set<ChannelSet> connections = new LinkedHashSet<>();
    private final List<Acceptor> acceptors = new ArrayList<>();
    private final List<Stack> stacks;
    private final TmlOptions options;
    private final ConnectionHandler handler;
    private Endpoint endpoint;
    private SctpPorts ports;

    private Server(Endpoint endpoint, List<Stack> stacks, TmlOptions options, ConnectionHandler handler) {
        this.endpoint = endpoint;
        this.stacks = stacks;
        this.options = options;
        this.handler = handler;
        this.ports = options.ports();
    }

    public static Server open(int ceId, Endpoint endpoint, TmlOptions options, ConnectionHandler handler)
            throws TmlException {
        List<InetAddress> addresses = endpoint.resolve();
        Plan.checkProtection(endpoint, addresses, options);
        var server = new Server(endpoint, Plan.stacks(endpoint, options, Plan.isLoopback(addresses)), options, handler);
        try {
            for (Stack stack : server.stacks) {
                server.acceptors.add(server.bind(stack, ceId, addresses));
            }
        } catch (TmlException | RuntimeException e) {
            server.close();
            throw e;
        }
        return server;
    }

    private Acceptor bind(Stack stack, int ceId, List<InetAddress> addresses) throws TmlException {
        int port = endpoint.udpPort().orElse(Endpoint.DEFAULT_UDP_PORT);
        if (stack == Stack.KERNEL) {
            var kernel = new KernelAcceptor(
                    addresses, port == 0 ? new SctpPorts(0, 0, 0) : ports, options.ipsec(), assembler);
            ports = kernel.ports();
            endpoint = new Endpoint(endpoint.hosts(), OptionalInt.empty());
            return kernel;
        }
        if (stack == Stack.TCP) {
            var tcp = new TcpAcceptor(addresses.getFirst(), port, assembler);
            endpoint = endpoint.withUdpPort(tcp.port());
            return tcp;
        }
        var udp = new UdpAcceptor(addresses, port, UdpSettings.open(ceId, options), assembler);
        endpoint = endpoint.withUdpPort(udp.port());
        return udp;
    }

    private void admit(Map<Channel, Link> links) {
        var connection = new ChannelSet(links, options);
        List<ChannelSet> unassociated =
                connections.stream().filter(each -> !each.isAssociated()).toList();
        if (unassociated.size() >= MAX_UNASSOCIATED) {
            refuse(unassociated.getFirst(), "too many peers have connected without associating");
        }
        if (connections.size() >= MAX_CONNECTIONS) {
            refuse(connection, "there are " + MAX_CONNECTIONS + " connections already");
            return;
        }
        connections.add(connection);
        var deadline = Loop.after(SETUP_PATIENCE_MILLIS, () -> {
            if (!connection.isAssociated()) {
                refuse(connection, "it did not associate within " + SETUP_PATIENCE_MILLIS / 1000 + " seconds");
            }
        });
        connection.ended().thenRun(() -> {
            connections.remove(connection);
            deadline.cancel(false);
        });
        connection.start(handler, () -> {});
    }

    private void refuse(ChannelSet connection, String reason) {
        log.warn("refused " + connection + ": " + reason);
        connection.abort("refused: " + reason);
    }

    @Override
    public Endpoint endpoint() {
        return endpoint;
    }

    @Override
    public Set<Stack> stacks() {
        return EnumSet.copyOf(stacks);
    }

    @Override
    public List<String> feArguments() {
        List<String> arguments = new ArrayList<>(List.of("--ce", endpoint.toString()));
        if (stacks.getLast() != Stack.UDP) {
            arguments.addAll(List.of("--sctp", stacks.getLast().name().toLowerCase(Locale.ROOT)));
        }
        if (!ports.equals(SctpPorts.STANDARD)) {
            arguments.addAll(List.of("--sctp-ports", ports.toString()));
        }
        options.keys()
                .ifPresent(keys ->
                        arguments.addAll(List.of("--keys", keys.toAbsolutePath().toString())));
        if (options.insecure()) {
            arguments.add("--insecure");
        }
        return arguments;
    }

    @Override
    public synchronized void close() {
        List<ChannelSet> open = Loop.call(() -> {
            assembler.close();
            return List.copyOf(connections);
        });
        open.forEach(ChannelSet::close);
        open.stream().map(ChannelSet::ended).forEach(CompletableFuture::join);
        acceptors.forEach(Acceptor::close);
        acceptors.clear();
    }
}
