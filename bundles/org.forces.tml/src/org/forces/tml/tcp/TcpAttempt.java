package org.forces.tml.tcp;

import io.netty.buffer.Unpooled;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.forces.tml.Channel;
import org.forces.tml.channel.Attempt;
import org.forces.tml.channel.Loop;

/** An FE's three TCP connections to the CE that launched it. */
public final class TcpAttempt implements Attempt {
    private final List<NioSocketChannel> sockets = new ArrayList<>();
    private final int tag = ThreadLocalRandom.current().nextInt();
    private final InetSocketAddress ce;
    private final Progress progress;

    public TcpAttempt(InetAddress address, int port, Progress progress) {
        this.ce = new InetSocketAddress(address, port);
        this.progress = progress;
    }

    @Override
    public void connect(Channel channel) {
        var socket = new NioSocketChannel();
        sockets.add(socket);
        socket.config().setAutoRead(false);
        Loop.get()
                .register(socket)
                .addListener(_ -> socket.connect(ce)
                        .addListener(done -> Loop.execute(() -> {
                            if (done.isSuccess()) {
                                socket.writeAndFlush(Unpooled.copyInt(channel.ppid(), tag));
                                progress.connected(channel, new TcpLink(socket, channel, tag));
                            } else {
                                progress.failed(String.valueOf(done.cause().getMessage()));
                            }
                        })));
    }

    @Override
    public void close() {
        sockets.forEach(NioSocketChannel::close);
    }
}
