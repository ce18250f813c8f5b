package org.forces.tml.kernel;

import com.sun.nio.sctp.SctpChannel;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelOutboundBuffer;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.sctp.SctpMessage;
import io.netty.channel.sctp.nio.NioSctpChannel;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.OptionalLong;
import org.forces.tml.Connection;
import org.forces.tml.channel.Loop;
import org.forces.tml.ffi.CFunction;

/** Netty's SCTP channel with real PR-SCTP lifetimes, which Netty and the JDK both leave out when they send. */
final class TimedSctpChannel extends NioSctpChannel {
    static final short SCTP_PR_SCTP_TTL = 0x10;

    private static final int EAGAIN = 11;
    private static final CFunction SEND =
            CFunction.of(SymbolLookup.libraryLookup("libsctp.so.1", Arena.global()), "sctp_sendmsg", 10);
    private static final MemorySegment DATA = Arena.global().allocate(Connection.MAX_MESSAGE_SIZE);

    final Descriptor descriptor;

    /** One for each message in Netty's queue, because its message class has no room for one. */
    private final ArrayDeque<OptionalLong> deadlines = new ArrayDeque<>();

    private long expired;

    TimedSctpChannel(SctpChannel socket) throws IOException {
        super(socket);
        descriptor = Descriptor.of(socket);
        config().setAutoRead(false);
        config().setAutoClose(false);
        config().setRecvByteBufAllocator(new FixedRecvByteBufAllocator(1 << 16).maxMessagesPerRead(16));
    }

    SctpChannel socket() {
        return javaChannel();
    }

    /** The message to write next. A lifetime of 0 is reliable. */
    SctpMessage prepare(byte[] message, int ppid, int lifetimeMillis) {
        deadlines.add(lifetimeMillis == 0 ? OptionalLong.empty() : OptionalLong.of(Loop.millis() + lifetimeMillis));
        return new SctpMessage(ppid, 0, Unpooled.wrappedBuffer(message));
    }

    /** Messages whose lifetime ended while they waited for room in the socket. */
    long expired() {
        return expired;
    }

    @Override
    protected boolean doWriteMessage(Object written, ChannelOutboundBuffer queue) throws IOException {
        OptionalLong deadline = deadlines.removeFirst();
        long lifetime = deadline.isPresent() ? deadline.getAsLong() - Loop.millis() : 0;
        if (deadline.isPresent() && lifetime <= 0) {
            expired++;
            return true;
        }
        var message = (SctpMessage) written;
        ByteBuf content = message.content();
        int size = content.readableBytes();
        content.getBytes(content.readerIndex(), DATA.asSlice(0, size).asByteBuffer());
        int ppid = message.protocolIdentifier();
        int onWire = ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN ? ppid : Integer.reverseBytes(ppid);
        int flags = deadline.isPresent() ? SCTP_PR_SCTP_TTL : 0;
        if (SEND.callInt(descriptor.number(), DATA.address(), size, 0, 0, onWire, flags, 0, lifetime, 0) >= 0) {
            return true;
        }
        if (CFunction.errno() != EAGAIN) {
            throw new IOException(CFunction.lastError());
        }
        deadlines.addFirst(deadline);
        return false;
    }
}
