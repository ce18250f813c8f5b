package org.forces.tml.channel;

import java.util.Optional;
import org.forces.tml.Channel;
import org.forces.tml.ChannelStatus;

/** One channel of one connection: its link, its queue and its counters. Only the {@link Loop} calls it. */
final class Lane implements Link.Owner {
    private static final ThrottledLog LOG = new ThrottledLog(Lane.class);

    final Link link;
    final Outbox outbox;
    private final Channel channel;
    private final ChannelSet connection;
    private final Admission admission;
    private long received;
    private long receivedBytes;
    private long dropped;
    private long tolerated;

    Lane(Channel channel, Link link, ChannelSet connection, Admission admission) {
        this.channel = channel;
        this.link = link;
        this.connection = connection;
        this.admission = admission;
        this.outbox = new Outbox(channel);
    }

    @Override
    public boolean hasRoom() {
        return connection.inbox.hasRoom(channel);
    }

    @Override
    public void received(int ppid, byte[] message) {
        Optional<String> violation = admission.violation(channel, ppid, message);
        if (violation.isPresent()) {
            dropped++;
            LOG.warn("dropped a message from " + link.origin().describe() + " on " + channel + ": " + violation.get());
            return;
        }
        Optional<String> refusal = admission.refusal(message);
        if (refusal.isPresent()) {
            dropped++;
            LOG.warn("refused " + link.origin().describe() + ": " + refusal.get());
            connection.abort("refused: " + refusal.get());
            return;
        }
        if (Admission.isTolerated(channel, ppid, message)) {
            tolerated++;
        }
        received++;
        receivedBytes += message.length;
        connection.arrived(channel, message);
    }

    @Override
    public void writable() {
        connection.requestFlush();
    }

    @Override
    public void ended(boolean orderly, String reason) {
        connection.laneEnded(orderly, "the " + channel + " channel was lost: " + reason);
    }

    ChannelStatus status() {
        Outbox.Counts out = outbox.counts();
        return new ChannelStatus(
                link.isOpen(),
                out.sent(),
                out.sentBytes(),
                received,
                receivedBytes,
                out.queued(),
                out.overflowed(),
                out.expired() + link.abandoned(),
                dropped,
                tolerated);
    }
}
