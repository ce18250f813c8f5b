package org.forces.tml.kernel;

import com.sun.nio.sctp.SctpChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectableChannel;
import java.util.Optional;
import org.forces.tml.Channel;
import org.forces.tml.channel.Timers;

/** Whether this machine has kernel SCTP, and the options of our sockets on it (linux/sctp.h). */
public final class KernelSctp {
    static final int SOL_SOCKET = 1;
    static final int SO_REUSEADDR = 2;
    static final int SO_SNDBUF = 7;
    static final int SO_RCVBUF = 8;
    static final int SO_LINGER = 13;
    static final int SOL_SCTP = 132;

    private static final int SO_SNDBUFFORCE = 32;
    private static final int SO_RCVBUFFORCE = 33;
    private static final int SCTP_RTOINFO = 0;
    private static final int SCTP_ASSOCINFO = 1;
    private static final int SCTP_INITMSG = 2;
    private static final int SCTP_NODELAY = 3;
    private static final int SCTP_PEER_ADDR_PARAMS = 9;
    private static final int SCTP_DELAYED_SACK = 16;
    private static final int SPP_HB_ENABLE = 1;
    private static final int BUFFER = 1 << 20;
    private static final Optional<String> MISSING = probe();

    private KernelSctp() {}

    /** What to install or change, if kernel SCTP cannot be used. */
    public static Optional<String> missing() {
        return MISSING;
    }

    private static Optional<String> probe() {
        if (!System.getProperty("os.name", "").equals("Linux")) {
            return Optional.of("kernel SCTP is used on Linux only: try --sctp udp");
        }
        try (SctpChannel probe = SctpChannel.open()) {
            try {
                Descriptor.of(probe);
                return Optional.empty();
            } catch (IOException e) {
                return Optional.of("to use kernel SCTP, " + e.getMessage());
            }
        } catch (IOException | UnsupportedOperationException | LinkageError e) {
            return Optional.of("no kernel SCTP: load its module ('modprobe sctp') and install the package libsctp1"
                    + " (Debian, Ubuntu) or lksctp-tools (Fedora), or try --sctp udp");
        }
    }

    /** Sets up a socket before it is bound. A listening socket passes this on to those that it accepts. */
    static void configure(SelectableChannel socket, Channel channel) throws IOException {
        Descriptor descriptor = Descriptor.of(socket);
        descriptor.set(SOL_SOCKET, SO_REUSEADDR, ints(1));
        if (!descriptor.trySet(SOL_SOCKET, SO_SNDBUFFORCE, ints(BUFFER))
                || !descriptor.trySet(SOL_SOCKET, SO_RCVBUFFORCE, ints(BUFFER))) {
            descriptor.set(SOL_SOCKET, SO_SNDBUF, ints(BUFFER));
            descriptor.set(SOL_SOCKET, SO_RCVBUF, ints(BUFFER));
        }
        descriptor.set(SOL_SCTP, SCTP_NODELAY, ints(1));
        descriptor.set(
                SOL_SCTP,
                SCTP_RTOINFO,
                ints(0, Timers.RTO_INITIAL_MILLIS, Timers.RTO_MAX_MILLIS, Timers.RTO_MIN_MILLIS));
        descriptor.set(SOL_SCTP, SCTP_DELAYED_SACK, ints(0, Timers.SACK_DELAY_MILLIS, 2));
        descriptor.set(SOL_SCTP, SCTP_ASSOCINFO, Descriptor.struct(20).putShort(4, (short) Timers.MAX_RETRANSMISSIONS));
        var init = Descriptor.struct(8).putShort((short) 1).putShort((short) 16);
        descriptor.set(SOL_SCTP, SCTP_INITMSG, init.putShort((short) 100).putShort((short) Timers.RETRY_MILLIS));
        var path = Descriptor.struct(156).putInt(132, Timers.heartbeatMillis(channel));
        descriptor.set(SOL_SCTP, SCTP_PEER_ADDR_PARAMS, path.putInt(146, SPP_HB_ENABLE));
    }

    static ByteBuffer ints(int... values) {
        var struct = Descriptor.struct(4 * values.length);
        struct.asIntBuffer().put(values);
        return struct;
    }
}
