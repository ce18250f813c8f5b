package org.forces.tml.tcp;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.socket.SocketChannel;
import io.netty.handler.codec.LengthFieldBasedFrameDecoder;
import java.util.OptionalInt;
import org.forces.tml.Channel;
import org.forces.tml.Connection;
import org.forces.tml.Stack;
import org.forces.tml.channel.Origin;
import org.forces.tml.socket.SocketLink;

/**
 * One channel on TCP. The FE greets, and then both send frames.
 *
 * <pre>
 * greeting  the channel's PPID (32) | a number that the FE's three connections share (32)
 * frame     the message's length (32) | the message
 * </pre>
 */
final class TcpLink extends SocketLink {
    static final int GREETING_SIZE = 8;

    private final SocketChannel socket;
    private final Channel channel;

    TcpLink(SocketChannel socket, Channel channel, int tag) {
        super(framed(socket), new Origin(Stack.TCP, socket.remoteAddress(), Stack.TCP, tag, OptionalInt.empty()));
        this.socket = socket;
        this.channel = channel;
    }

    private static SocketChannel framed(SocketChannel socket) {
        socket.pipeline().addLast(new LengthFieldBasedFrameDecoder(Connection.MAX_MESSAGE_SIZE + 4, 0, 4, 0, 4));
        return socket;
    }

    @Override
    protected Object encode(byte[] message, int ppid, int lifetimeMillis) {
        return Unpooled.wrappedBuffer(Unpooled.copyInt(message.length), Unpooled.wrappedBuffer(message));
    }

    @Override
    protected void decode(Object read) {
        deliver(channel.ppid(), ByteBufUtil.getBytes((ByteBuf) read));
    }

    @Override
    protected void endOutput() {
        socket.shutdownOutput();
    }

    @Override
    protected void prepareAbort() {
        socket.config().setSoLinger(0);
    }

    @Override
    public int maxMessageSize() {
        return Connection.MAX_MESSAGE_SIZE;
    }

    @Override
    public long abandoned() {
        return 0;
    }
}
