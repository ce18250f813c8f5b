package org.forces.tml.udp;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedSet;
import org.forces.tml.Channel;
import org.forces.tml.TmlException;
import org.forces.tml.channel.Acceptor;
import org.forces.tml.channel.Loop;
import org.forces.tml.channel.Origin;
import org.forces.tml.channel.ThrottledLog;
import org.forces.tml.socket.Sockets;
import org.forces.tml.usrsctp.UserSocket;

/** A CE's UDP port, on one or more addresses, and the table of those who send to it. */
public final class UdpAcceptor implements Acceptor {
    /** Senders that have no association yet. The oldest makes room for a new one. */
    static final int MAX_STRANGERS = 1_024;

    private static final long STRANGER_PATIENCE_MILLIS = 30_000;

    private final ThrottledLog log = new ThrottledLog(UdpAcceptor.class);
    private final List<UdpSocket> sockets = new ArrayList<>();
    private final Map<InetSocketAddress, Caller> callers = new HashMap<>();
    private final SequencedSet<Caller> strangers = new LinkedHashSet<>();
    private final UdpSettings settings;
    private final Sink sink;
    private final boolean multiHomed;
    private boolean closed;

    public UdpAcceptor(List<InetAddress> addresses, int port, UdpSettings settings, Sink sink) throws TmlException {
        this.settings = settings;
        this.sink = sink;
        multiHomed = addresses.size() > 1 || addresses.getFirst().isAnyLocalAddress();
        for (InetAddress address : addresses) {
            var local = new InetSocketAddress(address, sockets.isEmpty() ? port : port());
            try {
                sockets.add(new UdpSocket(local, Optional.empty(), settings.options.ipsec(), this::received));
            } catch (IOException e) {
                close();
                throw Sockets.cannotListen("UDP", local, e);
            }
        }
        // Loads the library now, while the FE that a command has launched is still starting.
        Loop.execute(() -> ListeningSockets.on(settings.options.ports().hp()));
    }

    public int port() {
        return sockets.getFirst().local().getPort();
    }

    /** How many senders have state here. */
    int callerCount() {
        return Loop.call(callers::size);
    }

    private void received(UdpSocket socket, InetSocketAddress sender, byte[] datagram) {
        if (closed) {
            return;
        }
        Caller known = callers.get(sender);
        boolean secured = settings.identity.isPresent();
        // An FE that tried several paths at first has left a stranger on each of the others.
        if (multiHomed && (known == null || !known.hasLinks()) && followMove(socket, sender, datagram)) {
            return;
        }
        if (known != null) {
            known.moveTo(socket, sender);
            known.input(known.unwrap(datagram));
        } else if (secured ? Packets.isClientHello(datagram) : Packets.isInit(datagram)) {
            Caller caller = welcome(socket, sender);
            caller.input(caller.unwrap(datagram));
        } else if (Packets.isInit(datagram) || Packets.isClientHello(datagram)) {
            log.warn("refused " + Origin.describe(sender) + ": "
                    + (secured ? "it has no keys, and this CE needs DTLS" : "it has keys, and this CE has no --keys"));
        } else if (!secured) {
            // SCTP answers with an ABORT, so an FE of an earlier CE learns at once that it must connect anew.
            var passing = new Caller(socket, sender);
            if (Packets.isSctpSized(datagram) && Packets.firstChunk(datagram) != Packets.COOKIE_ECHO) {
                passing.input(List.of(datagram));
            }
            passing.close("unknown");
        }
    }

    private Caller welcome(UdpSocket socket, InetSocketAddress sender) {
        var caller = new Caller(socket, sender);
        callers.put(sender, caller);
        caller.becomeStranger();
        return caller;
    }

    /** A multi-homed FE keeps its UDP port when it changes path. Its tag, or DTLS, shows that it is the same FE. */
    private boolean followMove(UdpSocket socket, InetSocketAddress sender, byte[] datagram) {
        for (Caller caller : List.copyOf(callers.values())) {
            if (caller.remote().getPort() == sender.getPort() && caller.hasLinks()) {
                List<byte[]> packets = caller.recognise(datagram);
                if (!packets.isEmpty()) {
                    callers.remove(caller.remote());
                    Optional.ofNullable(callers.put(sender, caller)).ifPresent(Caller::forget);
                    caller.moveTo(socket, sender);
                    caller.input(packets);
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void close() {
        Loop.run(() -> {
            closed = true;
            List.copyOf(callers.values()).forEach(Caller::forget);
        });
        sockets.forEach(socket -> Sockets.awaitReleased(socket.close()));
        settings.close();
    }

    private final class Caller extends Peer {
        private static final int TAGS_KEPT = 6;

        private final ArrayDeque<Integer> tags = new ArrayDeque<>();
        private long strangerSince;

        Caller(UdpSocket socket, InetSocketAddress sender) {
            super(UdpAcceptor.this.settings, socket, sender, false);
        }

        List<byte[]> recognise(byte[] datagram) {
            boolean candidate = settings.identity.isPresent()
                    ? Packets.isDtlsData(datagram)
                    : Packets.isSctpSized(datagram) && tags.contains(Packets.verificationTag(datagram));
            return candidate ? unwrap(datagram) : List.of();
        }

        private Optional<Channel> channelOf(byte[] packet) {
            return Arrays.stream(Channel.values())
                    .filter(channel -> settings.options.ports().of(channel) == Packets.destinationPort(packet))
                    .findFirst();
        }

        @Override
        boolean admit(byte[] packet) {
            Optional<Channel> channel = channelOf(packet);
            int chunk = Packets.firstChunk(packet);
            if (channel.isPresent() && (chunk == Packets.INIT || chunk == Packets.COOKIE_ECHO)) {
                ListeningSockets.on(Packets.destinationPort(packet)).setPath(channel.get(), mtu());
            }
            return channel.isPresent();
        }

        @Override
        void afterInput(byte[] packet) {
            Optional<UserSocket> accepted =
                    ListeningSockets.on(Packets.destinationPort(packet)).accept();
            if (accepted.isPresent()) {
                strangers.remove(this);
                tags.add(Packets.verificationTag(packet));
                if (tags.size() > TAGS_KEPT) {
                    tags.removeFirst();
                }
                sink.accepted(channelOf(packet).orElseThrow(), addLink(accepted.get(), Packets.sourcePort(packet)));
            }
        }

        @Override
        void authenticationFailed(String reason) {
            log.warn("refused " + Origin.describe(remote()) + ": " + reason);
            forget();
        }

        @Override
        public void sweep() {
            pollLinks();
            if (isClosed() || hasLinks()) {
                return;
            }
            if (!strangers.contains(this)) {
                becomeStranger();
            } else if (Loop.millis() - strangerSince > STRANGER_PATIENCE_MILLIS) {
                forget();
            }
        }

        void becomeStranger() {
            if (strangers.size() == MAX_STRANGERS) {
                strangers.getFirst().forget();
            }
            strangers.add(this);
            strangerSince = Loop.millis();
        }

        void forget() {
            strangers.remove(this);
            callers.remove(remote(), this);
            close("closed");
        }
    }
}
