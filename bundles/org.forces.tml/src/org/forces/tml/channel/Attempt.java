package org.forces.tml.channel;

import org.forces.tml.Channel;

/** One try of an FE to reach its CE on one stack. Only the {@link Loop} touches it. */
public interface Attempt {
    /** How the try goes. Never called from inside one of the attempt's own methods. */
    interface Progress {
        void connected(Channel channel, Link link);

        void failed(String reason);
    }

    void connect(Channel channel);

    /** Whether the CE has sent anything, though perhaps no channel is up yet. */
    default boolean hasHeardCe() {
        return false;
    }

    /** Releases everything, including links that were handed out. */
    void close();
}
