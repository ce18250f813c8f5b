package org.forces.tml.kernel;

import com.sun.nio.sctp.SctpChannel;
import io.netty.channel.sctp.nio.NioSctpServerChannel;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.forces.tml.Channel;
import org.forces.tml.SctpPorts;
import org.forces.tml.TmlException;
import org.forces.tml.channel.Acceptor;
import org.forces.tml.channel.Loop;
import org.forces.tml.socket.Sockets;

/** A CE's three listening sockets on the kernel's stack, each bound to all of the CE's addresses. */
public final class KernelAcceptor implements Acceptor {
    private static final System.Logger LOG = System.getLogger(KernelAcceptor.class.getName());
    private static final int BACKLOG = 512;

    private final List<Port> ports = new ArrayList<>();
    private final List<InetAddress> addresses;
    private final boolean ipsec;
    private final Sink sink;

    public KernelAcceptor(List<InetAddress> addresses, SctpPorts numbers, boolean ipsec, Sink sink)
            throws TmlException {
        this.addresses = addresses;
        this.ipsec = ipsec;
        this.sink = sink;
        for (Channel channel : Channel.values()) {
            var port = new Port(channel);
            try {
                port.listen(numbers.of(channel));
                ports.add(port);
            } catch (TmlException e) {
                ports.forEach(open -> open.unsafe().closeForcibly());
                throw e;
            }
        }
        ports.forEach(Loop.get()::register);
    }

    public SctpPorts ports() {
        return new SctpPorts(
                ports.get(0).number(), ports.get(1).number(), ports.get(2).number());
    }

    @Override
    public void close() {
        ports.forEach(port -> Sockets.awaitReleased(port.close()));
    }

    /**
     * Empties the backlogs against the order in which our FEs connect, and hands the links over in that order. So a link
     * never comes before its FE's earlier ones, which would let it be matched with another FE's.
     */
    private void acceptAll() throws IOException {
        List<Runnable> handovers = new ArrayList<>();
        try {
            for (Port port : ports) {
                port.drainInto(handovers.subList(0, 0));
            }
        } finally {
            handovers.forEach(Runnable::run);
        }
    }

    private final class Port extends NioSctpServerChannel {
        private final Channel channel;

        Port(Channel channel) {
            this.channel = channel;
        }

        void listen(int number) throws TmlException {
            var local = new InetSocketAddress(addresses.getFirst(), number);
            try {
                KernelSctp.configure(javaChannel(), channel);
                if (ipsec) {
                    EspOnly.require(javaChannel(), addresses.getFirst());
                }
                javaChannel().bind(local, BACKLOG);
                for (InetAddress address : addresses.subList(1, addresses.size())) {
                    local = new InetSocketAddress(address, number);
                    javaChannel().bindAddress(address);
                }
            } catch (IOException | IllegalStateException e) {
                unsafe().closeForcibly();
                throw Sockets.cannotListen("SCTP", local, e);
            }
        }

        int number() {
            return localAddress().getPort();
        }

        @Override
        protected int doReadMessages(List<Object> none) throws IOException {
            acceptAll();
            return 0;
        }

        private void drainInto(List<Runnable> handovers) throws IOException {
            for (int i = 0; i <= BACKLOG && isOpen(); i++) {
                SctpChannel socket = javaChannel().accept();
                if (socket == null) {
                    return;
                }
                try {
                    if (ipsec) {
                        EspOnly.require(socket, addresses.getFirst());
                    }
                    var accepted = new TimedSctpChannel(socket);
                    var link = new KernelLink(accepted);
                    Loop.get().register(accepted);
                    handovers.add(() -> sink.accepted(channel, link));
                } catch (IOException e) {
                    LOG.log(Level.DEBUG, "lost an association while accepting it", e);
                    socket.close();
                }
            }
        }
    }
}
