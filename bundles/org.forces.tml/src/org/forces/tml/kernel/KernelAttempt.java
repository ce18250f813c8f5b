package org.forces.tml.kernel;

import com.sun.nio.sctp.SctpChannel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.forces.tml.Channel;
import org.forces.tml.TmlOptions;
import org.forces.tml.channel.Attempt;
import org.forces.tml.channel.Loop;

/**
 * An FE's three sockets on the kernel's stack. They share one local port, by which our CE tells apart the FEs of one
 * host. The handshake uses one of the CE's addresses, and gives both ends all the others.
 */
public final class KernelAttempt implements Attempt {
    private final List<TimedSctpChannel> sockets = new ArrayList<>();
    private final List<InetAddress> addresses;
    private final InetAddress ce;
    private final TmlOptions options;
    private final Progress progress;
    private int localPort;

    /** @param turn counts the attempts, so that each of the CE's addresses is tried */
    public KernelAttempt(List<InetAddress> addresses, int turn, TmlOptions options, Progress progress) {
        this.ce = addresses.get(Math.floorMod(turn, addresses.size()));
        this.addresses = addresses;
        this.options = options;
        this.progress = progress;
    }

    @Override
    public void connect(Channel channel) {
        try {
            TimedSctpChannel socket = open(channel);
            sockets.add(socket);
            var remote = new InetSocketAddress(ce, options.ports().of(channel));
            Loop.get()
                    .register(socket)
                    .addListener(_ -> socket.connect(remote)
                            .addListener(done -> Loop.execute(() -> {
                                if (done.isSuccess()) {
                                    connected(channel, socket);
                                } else {
                                    progress.failed(String.valueOf(done.cause().getMessage()));
                                }
                            })));
        } catch (IOException e) {
            Loop.execute(() -> progress.failed(String.valueOf(e.getMessage())));
        }
    }

    private void connected(Channel channel, TimedSctpChannel socket) {
        try {
            progress.connected(channel, new KernelLink(socket));
        } catch (IOException e) {
            progress.failed(String.valueOf(e.getMessage()));
        }
    }

    private TimedSctpChannel open(Channel channel) throws IOException {
        SctpChannel socket = SctpChannel.open();
        try {
            KernelSctp.configure(socket, channel);
            if (options.ipsec()) {
                EspOnly.require(socket, ce);
            }
            List<InetAddress> sources = sources();
            socket.bind(new InetSocketAddress(sources.getFirst(), localPort));
            for (InetAddress source : sources.subList(1, sources.size())) {
                socket.bindAddress(source);
            }
            localPort = ((InetSocketAddress)
                            socket.getAllLocalAddresses().iterator().next())
                    .getPort();
            return new TimedSctpChannel(socket);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** Our address on the route to each of the CE's. Unbound, SCTP would offer every address of this machine. */
    private List<InetAddress> sources() throws IOException {
        Set<InetAddress> sources = new LinkedHashSet<>();
        for (InetAddress address : addresses) {
            try (DatagramChannel probe = DatagramChannel.open()) {
                // Connecting a UDP socket looks up the route and sends nothing.
                probe.connect(new InetSocketAddress(address, options.ports().hp()));
                sources.add(((InetSocketAddress) probe.getLocalAddress()).getAddress());
            } catch (IOException e) {
                if (address.equals(ce)) {
                    throw e;
                }
            }
        }
        return List.copyOf(sources);
    }

    @Override
    public void close() {
        sockets.forEach(TimedSctpChannel::close);
    }
}
