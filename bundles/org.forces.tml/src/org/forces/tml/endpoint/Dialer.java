package org.forces.tml.endpoint;

import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.forces.tml.Channel;
import org.forces.tml.ConnectionHandler;
import org.forces.tml.Connector;
import org.forces.tml.Endpoint;
import org.forces.tml.Stack;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;
import org.forces.tml.channel.Attempt;
import org.forces.tml.channel.ChannelSet;
import org.forces.tml.channel.Link;
import org.forces.tml.channel.Loop;
import org.forces.tml.channel.Timers;
import org.forces.tml.kernel.KernelAttempt;
import org.forces.tml.tcp.TcpAttempt;
import org.forces.tml.udp.UdpAttempt;
import org.forces.tml.udp.UdpSettings;

/** An FE's connector. Its state belongs to the {@link Loop}; names are looked up on other threads. */
public final class Dialer implements Connector {
    private static final System.Logger LOG = System.getLogger(Dialer.class.getName());

    /** How long one channel may take to come up before the attempt is made anew. */
    private static final long PATIENCE_MILLIS = 3_000;

    private static final long MAX_PATIENCE_MILLIS = 24_000;

    private final Endpoint ce;
    private final TmlOptions options;
    private final ConnectionHandler handler;
    private final List<Stack> stacks;
    private final UdpSettings udp;
    private Optional<Round> round = Optional.empty();
    private volatile Optional<String> lastFailure = Optional.empty();
    private long patience = PATIENCE_MILLIS;
    private int failures;
    private boolean closed;

    private Dialer(Endpoint ce, TmlOptions options, ConnectionHandler handler, List<Stack> stacks, UdpSettings udp) {
        this.ce = ce;
        this.options = options;
        this.handler = handler;
        this.stacks = stacks;
        this.udp = udp;
    }

    public static Dialer start(int feId, Endpoint ce, TmlOptions options, ConnectionHandler handler)
            throws TmlException {
        if (ce.udpPort().orElse(-1) == 0) {
            throw new TmlException(TmlException.Kind.USAGE, "cannot connect to port 0 of " + ce);
        }
        try {
            Plan.checkProtection(ce, ce.resolve(), options);
        } catch (TmlException e) {
            // A name that is unknown now may be known later, as when the FE starts before its network.
            if (e.kind() == TmlException.Kind.USAGE) {
                throw e;
            }
        }
        var dialer = new Dialer(ce, options, handler, Plan.stacks(ce, options, false), UdpSettings.open(feId, options));
        Loop.execute(dialer::resolve);
        return dialer;
    }

    private void resolve() {
        if (closed) {
            return;
        }
        Thread.startVirtualThread(() -> {
            try {
                List<InetAddress> addresses = ce.resolve();
                Plan.checkProtection(ce, addresses, options);
                Loop.execute(() -> dial(addresses));
            } catch (TmlException e) {
                Loop.execute(() -> retry(String.valueOf(e.getMessage()), Level.WARNING));
            }
        });
    }

    private void dial(List<InetAddress> addresses) {
        if (!closed) {
            var next = new Round(stacks.get(Math.floorMod(failures, stacks.size())), addresses);
            round = Optional.of(next);
            next.connect(Channel.LP);
        }
    }

    private void retry(String reason, Level level) {
        if (!lastFailure.equals(Optional.of(reason))) {
            LOG.log(level, "cannot reach the CE at " + ce + " yet: " + reason);
        }
        lastFailure = Optional.of(reason);
        failures++;
        Loop.after(Timers.RETRY_MILLIS / stacks.size(), this::resolve);
    }

    @Override
    public Optional<String> lastFailure() {
        return lastFailure;
    }

    @Override
    public void close() {
        Loop.call(() -> {
                    closed = true;
                    return round.map(Round::stop).orElseGet(() -> CompletableFuture.completedFuture(""));
                })
                .join();
        Loop.run(udp::close);
    }

    /** One attempt, and the connection that comes of it. Connects LP, MP, then HP (RFC 5811 section 5). */
    private final class Round implements Attempt.Progress {
        private final Map<Channel, Link> links = new EnumMap<>(Channel.class);
        private final Attempt attempt;
        private Future<?> deadline = CompletableFuture.completedFuture("");
        private Optional<ChannelSet> connection = Optional.empty();
        private boolean over;

        Round(Stack stack, List<InetAddress> addresses) {
            int port = ce.udpPort().orElse(Endpoint.DEFAULT_UDP_PORT);
            attempt = switch (stack) {
                case KERNEL -> new KernelAttempt(addresses, failures / stacks.size(), options, this);
                case TCP -> new TcpAttempt(addresses.getFirst(), port, this);
                case UDP, AUTO -> new UdpAttempt(addresses, port, udp, this);
            };
        }

        void connect(Channel channel) {
            deadline = Loop.after(patience, this::timedOut);
            attempt.connect(channel);
        }

        private void timedOut() {
            // A CE that answers, but slowly, would never be reached by attempts that are all as short.
            boolean slow = !links.isEmpty() || attempt.hasHeardCe();
            patience = slow ? Math.min(2 * patience, MAX_PATIENCE_MILLIS) : PATIENCE_MILLIS;
            failed(slow ? "it did not finish the handshake" : "no answer");
        }

        @Override
        public void connected(Channel channel, Link link) {
            if (over) {
                return;
            }
            deadline.cancel(false);
            links.put(channel, link);
            if (channel != Channel.HP) {
                connect(channel == Channel.LP ? Channel.MP : Channel.HP);
                return;
            }
            var opened = new ChannelSet(links, options);
            connection = Optional.of(opened);
            patience = PATIENCE_MILLIS;
            lastFailure = Optional.empty();
            opened.ended().thenRun(() -> Loop.execute(this::release));
            opened.start(handler, () -> Loop.after(Timers.RETRY_MILLIS, Dialer.this::resolve));
        }

        @Override
        public void failed(String reason) {
            if (connection.isEmpty() && !over) {
                release();
                retry(reason, reason.startsWith(UdpAttempt.NOT_AUTHENTICATED) ? Level.WARNING : Level.DEBUG);
            }
        }

        CompletableFuture<String> stop() {
            if (connection.isEmpty()) {
                release();
                return CompletableFuture.completedFuture("");
            }
            connection.get().close();
            return connection.get().ended();
        }

        private void release() {
            if (!over) {
                over = true;
                deadline.cancel(false);
                attempt.close();
            }
        }
    }
}
