package org.forces.tml.channel;

import java.util.Optional;
import java.util.OptionalInt;
import org.forces.tml.Channel;
import org.forces.tml.ForcesIds;
import org.forces.tml.TmlOptions;

/** Which messages may travel on which channel (RFC 5811 sections 4.2.1.2 to 4.2.1.4), and from whom. */
record Admission(TmlOptions options, OptionalInt authenticatedPeer) {

    /** The channel for a message of ours. We always send strictly. */
    static Channel channelFor(byte[] message, int maxSize) {
        if (!Header.isWhole(message)) {
            throw new IllegalArgumentException("a message of " + message.length + " bytes disagrees with its header");
        }
        if (message.length > maxSize) {
            throw new IllegalArgumentException("a message of " + message.length + " bytes exceeds " + maxSize);
        }
        int type = Header.type(message);
        Channel channel = Channel.carrying(type)
                .orElseThrow(() -> new IllegalArgumentException("no channel carries message type " + type));
        if (!channel.allowsPriority(Header.priority(message))) {
            throw new IllegalArgumentException(
                    "message type " + type + " may not have priority " + Header.priority(message));
        }
        return channel;
    }

    /** Why a received message must be dropped, if it must. */
    Optional<String> violation(Channel channel, int ppid, byte[] message) {
        if (!Header.isWhole(message)) {
            return Optional.of("its length disagrees with its header");
        }
        int type = Header.type(message);
        if (!Channel.carrying(type).equals(Optional.of(channel))) {
            return Optional.of("message type " + type + " does not belong there");
        }
        if (ppid != channel.ppid() && (options.strict() || ppid != 0)) {
            return Optional.of("its PPID is " + Integer.toUnsignedString(ppid));
        }
        int priority = Header.priority(message);
        if (!channel.allowsPriority(priority) && (options.strict() || priority != 0 || type != Header.HEARTBEAT)) {
            return Optional.of("its priority is " + priority);
        }
        return Optional.empty();
    }

    /** Whether a message with no violation passed only because real peers send such. */
    static boolean isTolerated(Channel channel, int ppid, byte[] message) {
        return ppid != channel.ppid() || !channel.allowsPriority(Header.priority(message));
    }

    /** Why the sender of a whole message must be refused altogether, if it must. */
    Optional<String> refusal(byte[] message) {
        int source = Header.source(message);
        if (authenticatedPeer.isPresent() && source != authenticatedPeer.getAsInt()) {
            return Optional.of("it has the certificate of " + ForcesIds.name(authenticatedPeer.getAsInt())
                    + " but sent as " + ForcesIds.name(source));
        }
        if (!options.allowedPeers().isEmpty() && !options.allowedPeers().contains(source)) {
            return Optional.of(ForcesIds.name(source) + " is not an allowed peer");
        }
        return Optional.empty();
    }
}
