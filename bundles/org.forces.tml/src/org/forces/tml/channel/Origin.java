package org.forces.tml.channel;

import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.util.OptionalInt;
import org.forces.tml.Stack;

/**
 * The far end of a link.
 *
 * @param host equal for all links that may belong to one peer
 * @param tag equal, within a host, for links that are known to belong together: the SCTP source port
 * @param authenticatedId the ForCES ID that the peer has proved
 */
public record Origin(Stack stack, InetSocketAddress address, Object host, int tag, OptionalInt authenticatedId) {
    /** The address as users write it. */
    public String describe() {
        return describe(address);
    }

    public static String describe(InetSocketAddress address) {
        return NetUtil.toSocketAddressString(address);
    }
}
