package org.forces.tml.kernel;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectableChannel;
import org.forces.tml.ffi.CFunction;

/**
 * Makes Linux drop every packet for a socket that did not arrive in transport-mode ESP. So {@code --ipsec} fails
 * closed: with the system's policy missing or too narrow, nothing in the clear gets through.
 */
public final class EspOnly {
    private static final int SOL_SOCKET = 1;
    private static final int SO_DOMAIN = 39;
    private static final short AF_INET = 2;
    private static final short AF_INET6 = 10;
    private static final int IPPROTO_IP = 0;
    private static final int IP_XFRM_POLICY = 17;
    private static final int IPPROTO_IPV6 = 41;
    private static final int IPV6_XFRM_POLICY = 35;
    private static final byte IPPROTO_ESP = 50;

    /** The sizes of xfrm_userpolicy_info and of the xfrm_user_tmpl that follows it (linux/xfrm.h). */
    private static final int POLICY = 168;

    private static final int TEMPLATE = 64;

    private EspOnly() {}

    /** @param address any address of the family that the socket will use: a policy covers only one */
    public static void require(SelectableChannel socket, InetAddress address) throws IOException {
        if (!System.getProperty("os.name", "").equals("Linux")) {
            throw new IOException("--ipsec works on Linux only");
        }
        Descriptor descriptor = Descriptor.of(socket);
        short family = address instanceof Inet4Address ? AF_INET : AF_INET6;
        // Zeroes mean: any address and port, inbound, allowed, transport mode, required.
        ByteBuffer policy = Descriptor.struct(POLICY + TEMPLATE).putShort(40, family);
        for (int limit = 56; limit < 88; limit += 8) {
            policy.putLong(limit, -1);
        }
        policy.put(POLICY + 20, IPPROTO_ESP).putShort(POLICY + 24, family);
        policy.putInt(POLICY + 52, -1).putInt(POLICY + 56, -1).putInt(POLICY + 60, -1);
        boolean v4 = descriptor.get(SOL_SOCKET, SO_DOMAIN, Descriptor.struct(4)).getInt(0) == AF_INET;
        if (!descriptor.trySet(v4 ? IPPROTO_IP : IPPROTO_IPV6, v4 ? IP_XFRM_POLICY : IPV6_XFRM_POLICY, policy)) {
            throw new IOException(
                    "--ipsec needs CAP_NET_ADMIN and a kernel with IPsec (xfrm_user): " + CFunction.lastError());
        }
    }
}
