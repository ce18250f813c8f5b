package org.forces.tml.udp;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.util.Optional;
import org.forces.tml.channel.Loop;
import org.forces.tml.kernel.EspOnly;

/** One UDP socket. It may be made on any thread; then only the {@link Loop} calls it. */
final class UdpSocket extends SimpleChannelInboundHandler<DatagramPacket> {
    /** Where datagrams go. */
    interface Receiver {
        void received(UdpSocket socket, InetSocketAddress sender, byte[] datagram);

        /** A connected socket learnt by ICMP that nothing listens at the other end. */
        default void refused() {}
    }

    private static final System.Logger LOG = System.getLogger(UdpSocket.class.getName());
    private static final int BUFFER = 4 << 20;

    private final NioDatagramChannel channel;
    private final InetSocketAddress local;
    private final Receiver receiver;

    UdpSocket(InetSocketAddress bindTo, Optional<InetSocketAddress> only, boolean ipsec, Receiver receiver)
            throws IOException {
        this.receiver = receiver;
        DatagramChannel socket = open(bindTo);
        try {
            if (ipsec) {
                EspOnly.require(socket, bindTo.getAddress());
            }
            socket.setOption(StandardSocketOptions.SO_RCVBUF, BUFFER);
            socket.setOption(StandardSocketOptions.SO_SNDBUF, BUFFER);
            socket.bind(bindTo);
            if (only.isPresent()) {
                socket.connect(only.get());
            }
            local = (InetSocketAddress) socket.getLocalAddress();
        } catch (IOException e) {
            socket.close();
            throw e;
        }
        channel = new NioDatagramChannel(socket);
        channel.config().setRecvByteBufAllocator(new FixedRecvByteBufAllocator(1 << 16).maxMessagesPerRead(64));
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(BUFFER / 2, BUFFER));
        channel.pipeline().addLast(this);
        Loop.get().register(channel);
    }

    private static DatagramChannel open(InetSocketAddress bindTo) throws IOException {
        try {
            boolean v4 = bindTo.getAddress() instanceof Inet4Address;
            return DatagramChannel.open(v4 ? StandardProtocolFamily.INET : StandardProtocolFamily.INET6);
        } catch (UnsupportedOperationException e) {
            throw new IOException("this machine has no IPv6", e);
        }
    }

    InetSocketAddress local() {
        return local;
    }

    /** Drops the datagram if the socket is far behind, as a router would. */
    void send(byte[] datagram, InetSocketAddress to) {
        if (channel.isWritable()) {
            channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(datagram), to), channel.voidPromise());
        }
    }

    ChannelFuture close() {
        return channel.close();
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
        receiver.received(this, packet.sender(), ByteBufUtil.getBytes(packet.content()));
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (cause instanceof PortUnreachableException) {
            // Later, because a failed send is reported from inside usrsctp.
            Loop.execute(receiver::refused);
        } else {
            LOG.log(cause instanceof IOException ? Level.DEBUG : Level.ERROR, "on UDP port " + local.getPort(), cause);
        }
    }
}
