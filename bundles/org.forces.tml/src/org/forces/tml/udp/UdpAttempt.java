package org.forces.tml.udp;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.forces.tml.Channel;
import org.forces.tml.channel.Attempt;
import org.forces.tml.channel.Loop;
import org.forces.tml.channel.Timers;
import org.forces.tml.usrsctp.UserSocket;

/**
 * An FE's UDP socket towards its CE, from the first INIT to the end of the connection. usrsctp sees one path; when the
 * CE has several addresses, we turn to the next whenever what we send goes unanswered.
 */
public final class UdpAttempt implements Attempt {
    /** How the reason starts when DTLS failed. */
    public static final String NOT_AUTHENTICATED = "authentication failed: ";

    private static final long ANSWER_PATIENCE_MILLIS = 500;
    private static final long MAX_FLIGHT_PAUSE_MILLIS = 1_600;

    private final List<InetSocketAddress> paths;
    private final UdpSettings settings;
    private final Progress progress;
    private Optional<Callee> callee = Optional.empty();

    public UdpAttempt(List<InetAddress> addresses, int port, UdpSettings settings, Progress progress) {
        this.paths = addresses.stream()
                .map(address -> new InetSocketAddress(reachable(address), port))
                .toList();
        this.settings = settings;
        this.progress = progress;
    }

    private static InetAddress reachable(InetAddress address) {
        return address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address;
    }

    @Override
    public void connect(Channel channel) {
        try {
            if (callee.isEmpty()) {
                callee = Optional.of(new Callee(open()));
            }
            callee.get().want(channel);
        } catch (IOException e) {
            Loop.execute(() -> progress.failed(String.valueOf(e.getMessage())));
        }
    }

    private UdpSocket open() throws IOException {
        boolean v6 = paths.stream().anyMatch(path -> path.getAddress() instanceof Inet6Address);
        var any = new InetSocketAddress(InetAddress.ofLiteral(v6 ? "::" : "0.0.0.0"), 0);
        Optional<InetSocketAddress> only = paths.size() == 1 ? Optional.of(paths.getFirst()) : Optional.empty();
        return new UdpSocket(any, only, settings.options.ipsec(), new UdpSocket.Receiver() {
            @Override
            public void received(UdpSocket socket, InetSocketAddress sender, byte[] datagram) {
                if (paths.contains(sender)) {
                    callee.ifPresent(peer -> peer.received(sender, datagram));
                }
            }

            @Override
            public void refused() {
                callee.ifPresent(Callee::refused);
            }
        });
    }

    @Override
    public boolean hasHeardCe() {
        return callee.filter(peer -> peer.heard).isPresent();
    }

    @Override
    public void close() {
        callee.ifPresent(Callee::release);
        callee = Optional.empty();
    }

    private final class Callee extends Peer {
        private final UdpSocket socket;
        private Optional<Channel> wanted = Optional.empty();
        private Optional<UserSocket> connecting = Optional.empty();
        private OptionalLong unansweredSince = OptionalLong.empty();
        private long lastFlight;
        private long flightPause = Timers.RETRY_MILLIS;
        private boolean heard;

        Callee(UdpSocket socket) {
            super(UdpAttempt.this.settings, socket, paths.getFirst(), true);
            this.socket = socket;
        }

        void want(Channel channel) {
            wanted = Optional.of(channel);
            lastFlight = Loop.millis();
            // Later, so that Netty has finished registering a new socket.
            Loop.execute(() -> {
                if (!isClosed()) {
                    pushHandshake();
                    advance();
                }
            });
        }

        void received(InetSocketAddress sender, byte[] datagram) {
            if (!heard) {
                moveTo(socket, sender);
            } else if (isTiedToPath() && !sender.equals(remote())) {
                return;
            }
            heard = true;
            lastFlight = Loop.millis();

            input(unwrap(datagram));
            advance();
        }

        /** The CE can follow us to another path only when the channels are up, so the one that answered first must do. */
        private boolean isTiedToPath() {
            return heard && wanted.isPresent();
        }

        private void advance() {
            if (wanted.isEmpty() || isClosed() || !isReady()) {
                return;
            }
            Channel channel = wanted.get();
            int port = settings.options.ports().of(channel);
            if (connecting.isEmpty()) {
                connecting = Optional.of(UserSocket.connecting(address, port, channel, mtu()));
            }
            UserSocket association = connecting.get();
            Optional<Boolean> established = association.established();
            if (established.isEmpty()) {
                fail("SCTP port " + port + " refused the connection");
            } else if (established.get()) {
                wanted = Optional.empty();
                connecting = Optional.empty();
                progress.connected(channel, addLink(association, port));
            }
        }

        /** Until the CE has been heard, INIT is simply sent again. ICMP is not authentic, so it cannot end DTLS. */
        void refused() {
            if (heard && (settings.identity.isEmpty() && !settings.options.ipsec() || wanted.isPresent())) {
                fail("nothing listens on UDP port " + remote().getPort() + " any more");
            }
        }

        @Override
        public void sweep() {
            pollLinks();
            advance();
            long now = Loop.millis();
            if (!isTiedToPath() && now - unansweredSince.orElse(now) > ANSWER_PATIENCE_MILLIS) {
                unansweredSince = OptionalLong.empty();
                moveTo(socket, paths.get((paths.indexOf(remote()) + 1) % paths.size()));
            }
            if (!isClosed() && now - lastFlight >= flightPause) {
                lastFlight = now;
                // A CE that has answered may just be busy, and every repeat gives it more to do.
                flightPause = heard ? Math.min(2 * flightPause, MAX_FLIGHT_PAUSE_MILLIS) : flightPause;
                pushHandshake();
            }
        }

        @Override
        boolean admit(byte[] packet) {
            return !ListeningSockets.has(Packets.destinationPort(packet));
        }

        @Override
        void afterInput(byte[] packet) {
            // Hearing from the CE is not enough: a path can fail in one direction.
            if (Packets.isAnswer(packet)) {
                unansweredSince = OptionalLong.empty();
            }
        }

        @Override
        void expectAnswer() {
            if (unansweredSince.isEmpty()) {
                unansweredSince = OptionalLong.of(Loop.millis());
            }
        }

        @Override
        void authenticationFailed(String reason) {
            fail(NOT_AUTHENTICATED + reason);
        }

        private void fail(String reason) {
            stop(reason);
            Loop.execute(() -> progress.failed(reason));
        }

        private void stop(String reason) {
            connecting.ifPresent(UserSocket::close);
            connecting = Optional.empty();
            close(reason);
        }

        void release() {
            stop("closed");
            socket.close();
        }
    }
}
