package org.forces.tml.tcp;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.forces.tml.Channel;
import org.forces.tml.TmlException;
import org.forces.tml.channel.Acceptor;
import org.forces.tml.channel.Loop;
import org.forces.tml.socket.Sockets;

/** A CE's loopback TCP port. */
public final class TcpAcceptor implements Acceptor {
    private static final long GREETING_PATIENCE_MILLIS = 10_000;

    private final io.netty.channel.Channel server;

    public TcpAcceptor(InetAddress address, int port, Sink sink) throws TmlException {
        var local = new InetSocketAddress(address, port);
        ChannelFuture bound = new ServerBootstrap()
                .group(Loop.get())
                .channel(NioServerSocketChannel.class)
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel socket) {
                        socket.pipeline().addLast(new Greeting(sink));
                    }
                })
                .bind(local)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            throw Sockets.cannotListen("TCP", local, bound.cause());
        }
        server = bound.channel();
    }

    public int port() {
        return ((InetSocketAddress) server.localAddress()).getPort();
    }

    @Override
    public void close() {
        Sockets.awaitReleased(server.close());
    }

    private static final class Greeting extends ByteToMessageDecoder {
        private final Sink sink;

        Greeting(Sink sink) {
            this.sink = sink;
        }

        @Override
        public void handlerAdded(ChannelHandlerContext context) {
            Loop.after(GREETING_PATIENCE_MILLIS, () -> {
                if (!context.isRemoved()) {
                    context.close();
                }
            });
        }

        @Override
        protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
            if (in.readableBytes() < TcpLink.GREETING_SIZE) {
                return;
            }
            int ppid = in.readInt();
            int tag = in.readInt();
            Optional<Channel> channel = Arrays.stream(Channel.values())
                    .filter(each -> each.ppid() == ppid)
                    .findFirst();
            if (channel.isEmpty()) {
                in.skipBytes(in.readableBytes());
                context.close();
                return;
            }
            var socket = (SocketChannel) context.channel();
            socket.config().setAutoRead(false);
            var link = new TcpLink(socket, channel.get(), tag);
            context.pipeline().remove(this);
            Loop.execute(() -> sink.accepted(channel.get(), link));
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            context.close();
        }
    }
}
