package org.forces.tml.socket;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.util.ReferenceCountUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forces.tml.channel.Link;
import org.forces.tml.channel.Loop;
import org.forces.tml.channel.Origin;

/** A link on a connected Netty channel, whose pipeline it joins. The channel must not yet be reading. */
public abstract class SocketLink extends ChannelInboundHandlerAdapter implements Link {
    private final Channel channel;
    private final Origin origin;

    /** Deliveries of what came in the one read that Netty may make before the link starts. */
    private final List<Runnable> early = new ArrayList<>();

    private Optional<Owner> owner = Optional.empty();
    private boolean open = true;

    protected SocketLink(Channel channel, Origin origin) {
        this.channel = channel;
        this.origin = origin;
        // Messages wait in the connection's queues, where they have priorities and lifetimes, and not in Netty's.
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(4 << 10, 8 << 10));
        channel.pipeline().addLast(this);
    }

    /** What to write to the channel for one message. */
    protected abstract Object encode(byte[] message, int ppid, int lifetimeMillis);

    /** Reads what the channel gave, and calls {@link #deliver} for a whole message. */
    protected abstract void decode(Object read);

    /** Tells the peer that we will send no more. Netty has written everything by now. */
    protected abstract void endOutput();

    /** Makes the close that follows an abort. */
    protected abstract void prepareAbort();

    @Override
    public final Origin origin() {
        return origin;
    }

    @Override
    public final void start(Owner newOwner) {
        owner = Optional.of(newOwner);
        if (open) {
            resumeReading();
            early.forEach(Runnable::run);
            early.clear();
        } else {
            newOwner.ended(false, "the peer went away");
        }
    }

    @Override
    public final boolean write(byte[] message, int ppid, int lifetimeMillis) {
        if (!open || !channel.isWritable()) {
            return false;
        }
        // A failed write means that the association is ending, and reading will tell how.
        channel.writeAndFlush(encode(message, ppid, lifetimeMillis));
        return true;
    }

    @Override
    public final void resumeReading() {
        channel.config().setAutoRead(true);
    }

    @Override
    public final boolean isOpen() {
        return open;
    }

    @Override
    public final void shutdown() {
        if (!open) {
            return;
        }
        var unwritten = channel.unsafe().outboundBuffer();
        if (unwritten == null || unwritten.isEmpty()) {
            endOutput();
        } else {
            Loop.after(5, this::shutdown);
        }
    }

    @Override
    public final void abort() {
        if (open && channel.isOpen()) {
            abandoned();
            prepareAbort();
        }
        open = false;
        channel.close();
    }

    protected final void deliver(int ppid, byte[] message) {
        if (owner.isEmpty()) {
            early.add(() -> deliver(ppid, message));
        } else if (open) {
            owner.get().received(ppid, message);
            if (!owner.get().hasRoom()) {
                channel.config().setAutoRead(false);
            }
        }
    }

    protected final void end(boolean orderly, String reason) {
        if (open) {
            open = false;
            channel.close();
            // Later, because this may be reached from inside a write.
            Loop.execute(() -> owner.ifPresent(told -> told.ended(orderly, reason)));
        }
    }

    @Override
    public final void channelRead(ChannelHandlerContext context, Object read) {
        try {
            decode(read);
        } finally {
            ReferenceCountUtil.release(read);
        }
    }

    @Override
    public final void channelWritabilityChanged(ChannelHandlerContext context) {
        if (channel.isWritable()) {
            owner.ifPresent(Owner::writable);
        }
    }

    @Override
    public final void channelInactive(ChannelHandlerContext context) {
        end(true, "shut down");
    }

    @Override
    public final void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        end(false, String.valueOf(cause.getMessage()));
    }
}
