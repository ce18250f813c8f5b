package org.forces.tml.kernel;

import static org.forces.tml.kernel.KernelSctp.SOL_SCTP;
import static org.forces.tml.kernel.KernelSctp.SOL_SOCKET;

import com.sun.nio.sctp.AssociationChangeNotification;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.sctp.SctpMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.forces.tml.Connection;
import org.forces.tml.Stack;
import org.forces.tml.channel.Loop;
import org.forces.tml.channel.Origin;
import org.forces.tml.channel.Reassembly;
import org.forces.tml.socket.SocketLink;

/** An association on the kernel's stack. */
final class KernelLink extends SocketLink {
    private static final int SCTP_PR_ASSOC_STATUS = 115;

    private final TimedSctpChannel channel;
    private final Reassembly reassembly = new Reassembly();
    private final int maxMessageSize;
    private long abandonedByKernel;

    KernelLink(TimedSctpChannel channel) throws IOException {
        super(channel, originOf(channel));
        this.channel = channel;
        // The kernel reports twice what a buffer holds, and refuses a message that does not fit.
        int holds = channel.descriptor
                        .get(SOL_SOCKET, KernelSctp.SO_SNDBUF, Descriptor.struct(4))
                        .getInt(0)
                / 2;
        maxMessageSize = Math.min(Connection.MAX_MESSAGE_SIZE, holds & ~3);
    }

    private static Origin originOf(TimedSctpChannel channel) throws IOException {
        Set<InetSocketAddress> all = channel.allRemoteAddresses();
        InetSocketAddress first = all.stream()
                .min(Comparator.comparing(InetSocketAddress::toString))
                .orElseThrow(() -> new IOException("the association has ended"));
        Set<InetAddress> host = all.stream().map(InetSocketAddress::getAddress).collect(Collectors.toSet());
        return new Origin(Stack.KERNEL, first, host, first.getPort(), OptionalInt.empty());
    }

    @Override
    protected Object encode(byte[] message, int ppid, int lifetimeMillis) {
        return channel.prepare(message, ppid, lifetimeMillis);
    }

    @Override
    protected void decode(Object read) {
        var piece = (SctpMessage) read;
        reassembly
                .add(ByteBufUtil.getBytes(piece.content()), piece.isComplete())
                .ifPresent(message -> deliver(piece.protocolIdentifier(), message));
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof AssociationChangeNotification change) {
            // Later, because Netty has yet to pass on the messages that it read before this.
            switch (change.event()) {
                case SHUTDOWN -> Loop.execute(() -> end(true, "shut down"));
                case RESTART -> Loop.execute(() -> end(false, "the peer restarted"));
                case COMM_LOST, CANT_START -> Loop.execute(() -> end(false, "the peer aborted or stopped answering"));
                default -> {}
            }
        }
    }

    @Override
    protected void endOutput() {
        abandoned();
        try {
            channel.socket().shutdown();
        } catch (IOException e) {
            end(false, String.valueOf(e.getMessage()));
        }
    }

    @Override
    protected void prepareAbort() {
        channel.descriptor.trySet(SOL_SOCKET, KernelSctp.SO_LINGER, KernelSctp.ints(1, 0));
    }

    @Override
    public int maxMessageSize() {
        return maxMessageSize;
    }

    @Override
    public long abandoned() {
        if (channel.isOpen()) {
            ByteBuffer status = Descriptor.struct(24).putShort(6, TimedSctpChannel.SCTP_PR_SCTP_TTL);
            channel.descriptor.get(SOL_SCTP, SCTP_PR_ASSOC_STATUS, status);
            abandonedByKernel = Math.max(abandonedByKernel, status.getLong(8) + status.getLong(16));
        }
        return abandonedByKernel + channel.expired();
    }
}
