package org.forces.tml.socket;

import io.netty.channel.ChannelFuture;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import org.forces.tml.TmlException;
import org.forces.tml.channel.Loop;
import org.forces.tml.channel.Origin;

/** Opening and closing listening sockets. Called off the loop. */
public final class Sockets {
    private Sockets() {}

    public static TmlException cannotListen(String protocol, InetSocketAddress address, Throwable cause) {
        String where = "cannot listen on " + Origin.describe(address) + ": ";
        if (cause instanceof BindException
                && !String.valueOf(cause.getMessage()).matches("(?i).*(assign|denied).*")) {
            return new TmlException(
                    TmlException.Kind.PORT_TAKEN,
                    where + protocol + " port " + address.getPort() + " is already in use",
                    cause);
        }
        return new TmlException(TmlException.Kind.UNREACHABLE, where + cause.getMessage(), cause);
    }

    /** Waits until a closing socket's port is free, which the JDK leaves to the selector's next turn. */
    public static void awaitReleased(ChannelFuture closing) {
        closing.awaitUninterruptibly();
        var turned = new CompletableFuture<Boolean>();
        // Each timed task runs in a later turn than the one that set it.
        Loop.after(1, () -> Loop.after(1, () -> turned.complete(true)));
        turned.join();
    }
}
