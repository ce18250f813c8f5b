package org.forces.tml.usrsctp;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;
import static org.forces.tml.usrsctp.Library.MAC;
import static org.forces.tml.usrsctp.Usrsctp.function;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.util.Optional;
import org.forces.tml.Channel;
import org.forces.tml.Connection;
import org.forces.tml.channel.Timers;
import org.forces.tml.ffi.CFunction;

/** A non-blocking one-to-one usrsctp socket. Offsets and constants are those of usrsctp.h. Only the loop calls it. */
public final class UserSocket {
    /** What one read gave. */
    sealed interface Read {}

    record Data(int ppid, byte[] bytes, boolean last) implements Read {}

    record End(boolean orderly, String reason) implements Read {}

    enum Signal implements Read {
        NOTHING,
        IGNORED,
        MESSAGE_ABANDONED
    }

    private static final int AF_CONN = 123;
    private static final int SOCK_STREAM = 1;
    private static final int IPPROTO_SCTP = 132;
    private static final int SOL_SOCKET = MAC ? 0xFFFF : 1;
    private static final int SO_LINGER = MAC ? 0x80 : 13;
    private static final int SO_SNDBUF = MAC ? 0x1001 : 7;
    private static final int MSG_EOR = MAC ? 0x8 : 0x80;
    private static final int MSG_NOTIFICATION = 0x2000;
    private static final int EWOULDBLOCK = MAC ? 35 : 11;
    private static final int EINPROGRESS = MAC ? 36 : 115;
    private static final int SCTP_NODELAY = 0x04;
    private static final int SCTP_PEER_ADDR_PARAMS = 0x0A;
    private static final int SCTP_EVENT = 0x1E;
    private static final int SCTP_RECVRCVINFO = 0x1F;
    private static final int SCTP_STATUS = 0x100;
    private static final int SCTP_PR_ASSOC_STATUS = 0x108;
    private static final int SCTP_ASSOC_CHANGE = 1;
    private static final int SCTP_PARTIAL_DELIVERY_EVENT = 7;
    private static final int SCTP_ESTABLISHED = 8;
    private static final short SCTP_PR_SCTP_TTL = 1;
    private static final int SCTP_SENDV_SPA = 4;
    private static final int SPP_HB_ENABLE = 0x01;
    private static final int SPP_PMTUD_DISABLE = 0x10;
    private static final int SOCKADDR_SIZE = 16;

    private static final CFunction SOCKET = function("socket", 7);
    private static final CFunction NON_BLOCKING = function("set_non_blocking", 2);
    private static final CFunction SET_OPTION = function("setsockopt", 5);
    private static final CFunction GET_OPTION = function("getsockopt", 5);
    private static final CFunction BIND = function("bind", 3);
    private static final CFunction LISTEN = function("listen", 2);
    private static final CFunction ACCEPT = function("accept", 3);
    private static final CFunction CONNECT = function("connect", 3);
    private static final CFunction SEND = CFunction.withIntTail(Library.symbols(), "usrsctp_sendv", 9);
    private static final CFunction RECEIVE = function("recvv", 9);
    private static final CFunction SHUTDOWN = function("shutdown", 2);
    private static final CFunction CLOSE = function("close", 1);

    private static final MemorySegment DATA = Arena.global().allocate(Connection.MAX_MESSAGE_SIZE + 4L, 8);
    private static final MemorySegment STRUCT = Arena.global().allocate(256, 8);
    private static final MemorySegment INTS = Arena.global().allocate(JAVA_INT, 3);

    private final long socket;

    private UserSocket(long socket) {
        if (socket == 0) {
            throw new IllegalStateException("usrsctp cannot make a socket: " + CFunction.lastError());
        }
        this.socket = socket;
        NON_BLOCKING.call(socket, 1);
        setInts(IPPROTO_SCTP, SCTP_NODELAY, 1);
        setInts(IPPROTO_SCTP, SCTP_RECVRCVINFO, 1);
        // With no lingering, closing aborts, so that no association outlives its address.
        setInts(SOL_SOCKET, SO_LINGER, 1, 0);
    }

    private static UserSocket bound(long address, int port) {
        var made = new UserSocket(SOCKET.call(AF_CONN, SOCK_STREAM, IPPROTO_SCTP, 0, 0, 0, 0));
        for (int event : new int[] {SCTP_ASSOC_CHANGE, SCTP_PARTIAL_DELIVERY_EVENT}) {
            struct().set(JAVA_SHORT, 4, (short) event);
            STRUCT.set(JAVA_BYTE, 6, (byte) 1);
            made.set(IPPROTO_SCTP, SCTP_EVENT, 8);
        }
        made.check(BIND.callInt(made.socket, sockaddr(address, port), SOCKADDR_SIZE) == 0, "bind");
        return made;
    }

    /** Listens on every address of the stack. */
    public static UserSocket listening(int port) {
        UserSocket made = bound(0, port);
        made.check(LISTEN.callInt(made.socket, 16) == 0, "listen");
        return made;
    }

    public static UserSocket connecting(long address, int port, Channel channel, int mtu) {
        UserSocket made = bound(address, 0);
        made.setPath(channel, mtu);
        int result = CONNECT.callInt(made.socket, sockaddr(address, port), SOCKADDR_SIZE);
        made.check(result == 0 || CFunction.errno() == EINPROGRESS, "connect");
        return made;
    }

    /** Sets the heartbeat interval, and the most bytes of chunks in a packet, for associations yet to be made. */
    public void setPath(Channel channel, int mtu) {
        struct().set(JAVA_INT, 132, Timers.heartbeatMillis(channel));
        STRUCT.set(JAVA_INT, 136, mtu);
        STRUCT.set(JAVA_INT, 140, SPP_HB_ENABLE | SPP_PMTUD_DISABLE);
        set(IPPROTO_SCTP, SCTP_PEER_ADDR_PARAMS, 152);
    }

    public Optional<UserSocket> accept() {
        long accepted = ACCEPT.call(socket, 0, 0);
        return accepted == 0 ? Optional.empty() : Optional.of(new UserSocket(accepted));
    }

    /** Empty if the association is gone, else whether its handshake is over. */
    public Optional<Boolean> established() {
        return get(SCTP_STATUS) ? Optional.of(STRUCT.get(JAVA_INT, 4) >= SCTP_ESTABLISHED) : Optional.empty();
    }

    void setSendBuffer(int bytes) {
        setInts(SOL_SOCKET, SO_SNDBUF, bytes);
    }

    /** False if there is no room, or the association is ending, which a read then reports. */
    boolean send(byte[] message, int ppid, int lifetimeMillis) {
        MemorySegment.copy(message, 0, DATA, JAVA_BYTE, 0, message.length);
        struct().set(JAVA_INT, 0, lifetimeMillis == 0 ? 1 : 3);
        STRUCT.set(JAVA_INT.withOrder(ByteOrder.BIG_ENDIAN), 8, ppid);
        STRUCT.set(JAVA_SHORT, 20, SCTP_PR_SCTP_TTL);
        STRUCT.set(JAVA_INT, 24, lifetimeMillis);
        return SEND.call(socket, DATA.address(), message.length, 0, 0, STRUCT.address(), 32, SCTP_SENDV_SPA, 0) >= 0;
    }

    Read read() {
        INTS.fill((byte) 0).set(JAVA_INT, 0, (int) STRUCT.byteSize());
        long ints = INTS.address();
        long size =
                RECEIVE.call(socket, DATA.address(), DATA.byteSize(), 0, 0, STRUCT.address(), ints, ints + 4, ints + 8);
        if (size < 0) {
            return CFunction.errno() == EWOULDBLOCK ? Signal.NOTHING : new End(false, CFunction.lastError());
        }
        if (size == 0) {
            return new End(true, "shut down");
        }
        int flags = INTS.get(JAVA_INT, 8);
        if ((flags & MSG_NOTIFICATION) != 0) {
            return notification();
        }
        int ppid = STRUCT.get(JAVA_INT.withOrder(ByteOrder.BIG_ENDIAN), 8);
        return new Data(ppid, DATA.asSlice(0, size).toArray(JAVA_BYTE), (flags & MSG_EOR) != 0);
    }

    private static Read notification() {
        if (DATA.get(JAVA_SHORT, 0) == SCTP_PARTIAL_DELIVERY_EVENT) {
            return Signal.MESSAGE_ABANDONED;
        }
        return switch (DATA.get(JAVA_SHORT, 8)) {
            case 2, 5 -> new End(false, "the peer aborted or stopped answering");
            case 3 -> new End(false, "the peer restarted");
            case 4 -> new End(true, "shut down");
            default -> Signal.IGNORED;
        };
    }

    /** Messages given up so far, or 0 if the association is gone. */
    long abandoned() {
        struct().set(JAVA_SHORT, 6, SCTP_PR_SCTP_TTL);
        return query(SCTP_PR_ASSOC_STATUS) ? STRUCT.get(JAVA_LONG, 8) + STRUCT.get(JAVA_LONG, 16) : 0;
    }

    void shutdown() {
        SHUTDOWN.call(socket, 1);
    }

    /** Call once. */
    public void close() {
        CLOSE.call(socket);
    }

    private boolean get(int option) {
        struct();
        return query(option);
    }

    private boolean query(int option) {
        INTS.set(JAVA_INT, 0, (int) STRUCT.byteSize());
        return GET_OPTION.callInt(socket, IPPROTO_SCTP, option, STRUCT.address(), INTS.address()) == 0;
    }

    private void setInts(int level, int option, int... values) {
        MemorySegment.copy(values, 0, STRUCT, JAVA_INT, 0, values.length);
        // Fails only on an association that has just ended, which a read then reports.
        SET_OPTION.call(socket, level, option, STRUCT.address(), 4L * values.length);
    }

    private void set(int level, int option, int size) {
        check(SET_OPTION.callInt(socket, level, option, STRUCT.address(), size) == 0, "set option " + option);
    }

    private void check(boolean succeeded, String action) {
        if (!succeeded) {
            throw new IllegalStateException("usrsctp cannot " + action + ": " + CFunction.lastError());
        }
    }

    private static MemorySegment struct() {
        return STRUCT.fill((byte) 0);
    }

    private static long sockaddr(long address, int port) {
        if (MAC) {
            struct().set(JAVA_BYTE, 0, (byte) SOCKADDR_SIZE);
            STRUCT.set(JAVA_BYTE, 1, (byte) AF_CONN);
        } else {
            struct().set(JAVA_SHORT, 0, (short) AF_CONN);
        }
        STRUCT.set(JAVA_SHORT.withOrder(ByteOrder.BIG_ENDIAN), 2, (short) port);
        STRUCT.set(JAVA_LONG, 8, address);
        return STRUCT.address();
    }
}
