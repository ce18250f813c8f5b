package org.forces.tml.udp;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javax.net.ssl.SSLException;
import org.forces.tml.Stack;
import org.forces.tml.channel.Loop;
import org.forces.tml.channel.Origin;
import org.forces.tml.security.Dtls;
import org.forces.tml.usrsctp.UserLink;
import org.forces.tml.usrsctp.UserSocket;
import org.forces.tml.usrsctp.Usrsctp;

/** The other end of a UDP flow, with its DTLS session and its associations. Only the {@link Loop} calls it. */
abstract class Peer implements Usrsctp.Wire {
    /** Fits IPv6's least MTU with the UDP, DTLS and SCTP headers. */
    private static final int NETWORK_MTU = 1_168;

    /** On Linux's loopback, most messages fit one packet, which is also what tcpdump needs to decode them. */
    private static final int LOOPBACK_MTU = System.getProperty("os.name", "").equals("Linux") ? 65_000 : 8_000;

    final long address = Usrsctp.attach(this);
    final UdpSettings settings;
    private final Optional<Dtls> dtls;
    private final List<UserLink> links = new ArrayList<>();
    private UdpSocket socket;
    private InetSocketAddress remote;
    private boolean closed;

    Peer(UdpSettings settings, UdpSocket socket, InetSocketAddress remote, boolean client) {
        this.settings = settings;
        this.socket = socket;
        this.remote = remote;
        dtls = settings.identity.map(own -> new Dtls(own, client, settings.options.allowedPeers(), this::sendDatagram));
    }

    /** Whether the stack may see this packet. */
    abstract boolean admit(byte[] packet);

    /** The stack has seen this packet. */
    abstract void afterInput(byte[] packet);

    abstract void authenticationFailed(String reason);

    /** Something has been sent that the peer must answer. */
    void expectAnswer() {}

    /** The SCTP packets in a datagram: itself, or what DTLS finds authentic in it. */
    final List<byte[]> unwrap(byte[] datagram) {
        if (dtls.isEmpty()) {
            return List.of(datagram);
        }
        try {
            return dtls.get().receive(datagram);
        } catch (SSLException e) {
            authenticationFailed(Dtls.explain(e));
            return List.of();
        }
    }

    final void input(List<byte[]> packets) {
        for (byte[] packet : packets) {
            if (!closed && Packets.isSctpSized(packet) && admit(packet)) {
                settings.recording.ifPresent(
                        file -> file.add(remote.getAddress(), socket.local().getAddress(), packet));
                Usrsctp.input(address, packet);
                afterInput(packet);
                pollLinks();
            }
        }
    }

    @Override
    public final void transmit(byte[] packet) {
        settings.recording.ifPresent(file -> file.add(socket.local().getAddress(), remote.getAddress(), packet));
        if (Packets.asksForAnswer(packet)) {
            expectAnswer();
        }
        dtls.ifPresentOrElse(session -> session.send(packet), () -> sendDatagram(packet));
    }

    private void sendDatagram(byte[] datagram) {
        socket.send(datagram, remote);
    }

    /** Whether SCTP may start: at once, or when DTLS has finished its handshake. */
    final boolean isReady() {
        return dtls.map(session -> session.peerId().isPresent()).orElse(true);
    }

    /** Sends the first or the latest flight of an unfinished DTLS handshake. */
    final void pushHandshake() {
        try {
            if (!isReady()) {
                expectAnswer();
                dtls.orElseThrow().sendFlight();
            }
        } catch (SSLException e) {
            authenticationFailed(Dtls.explain(e));
        }
    }

    final UserLink addLink(UserSocket association, int sctpPort) {
        OptionalInt id = dtls.map(Dtls::peerId).orElse(OptionalInt.empty());
        var link = new UserLink(association, new Origin(Stack.UDP, remote, this, sctpPort, id));
        links.add(link);
        return link;
    }

    final void pollLinks() {
        List.copyOf(links).forEach(UserLink::poll);
        links.removeIf(link -> !link.isOpen());
    }

    final boolean hasLinks() {
        return !links.isEmpty();
    }

    final int mtu() {
        return dtls.isEmpty() && remote.getAddress().isLoopbackAddress() ? LOOPBACK_MTU : NETWORK_MTU;
    }

    final InetSocketAddress remote() {
        return remote;
    }

    /** Sends by another path from now on. SCTP sees no change. */
    final void moveTo(UdpSocket newSocket, InetSocketAddress newRemote) {
        socket = newSocket;
        remote = newRemote;
    }

    final boolean isClosed() {
        return closed;
    }

    final void close(String reason) {
        if (!closed) {
            closed = true;
            List.copyOf(links).forEach(link -> link.end(false, reason));
            links.clear();
            Usrsctp.detach(address);
        }
    }
}
