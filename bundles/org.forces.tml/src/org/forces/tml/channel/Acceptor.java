package org.forces.tml.channel;

import org.forces.tml.Channel;

/** A CE's listening sockets on one stack. Opened and closed off the {@link Loop}. */
public interface Acceptor {
    /** Takes each new link, on the loop. */
    interface Sink {
        void accepted(Channel channel, Link link);
    }

    /** Returns when the ports are free. */
    void close();
}
