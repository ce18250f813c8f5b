package org.forces.tml.channel;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.forces.tml.Channel;

/**
 * A connection's received messages, given out in strict priority (RFC 5811 section 4.2.1.5). The {@link Loop} adds and
 * the connection's thread takes. A full channel is no longer read, so SCTP's window pushes back on the sender.
 */
final class Inbox {
    private static final List<Channel> BY_PRIORITY = List.of(Channel.values());
    private static final int[] CAPACITY = {1 << 20, 256 << 10, 64 << 10};

    /** An ending connection is read to its end, which a socket buffer's worth of extra room allows. */
    private static final int EXTRA_WHEN_ENDING = 4 << 20;

    private final List<ArrayDeque<byte[]>> queues = List.of(new ArrayDeque<>(), new ArrayDeque<>(), new ArrayDeque<>());
    private final int[] bytes = new int[3];
    private final boolean[] paused = new boolean[3];
    private final Consumer<Channel> resume;
    private int extra;
    private boolean closed;

    Inbox(Consumer<Channel> resume) {
        this.resume = resume;
    }

    synchronized boolean hasRoom(Channel channel) {
        int i = channel.ordinal();
        paused[i] |= bytes[i] >= CAPACITY[i] + extra;
        return !paused[i];
    }

    synchronized void add(Channel channel, byte[] message) {
        if (!closed) {
            queues.get(channel.ordinal()).add(message);
            bytes[channel.ordinal()] += message.length;
            notifyAll();
        }
    }

    /** Waits for the next message. Empty once closed and drained. */
    synchronized Optional<byte[]> take() throws InterruptedException {
        while (true) {
            for (Channel channel : BY_PRIORITY) {
                int i = channel.ordinal();
                if (!queues.get(i).isEmpty()) {
                    byte[] message = queues.get(i).removeFirst();
                    bytes[i] -= message.length;
                    if (bytes[i] <= CAPACITY[i] / 2) {
                        unpause(channel);
                    }
                    return Optional.of(message);
                }
            }
            if (closed) {
                return Optional.empty();
            }
            wait();
        }
    }

    synchronized void makeRoomForTheRest() {
        extra = EXTRA_WHEN_ENDING;
        BY_PRIORITY.forEach(this::unpause);
    }

    private void unpause(Channel channel) {
        if (paused[channel.ordinal()]) {
            paused[channel.ordinal()] = false;
            resume.accept(channel);
        }
    }

    /** Takes no more messages. Those that are queued are still given out. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }

    synchronized void discard() {
        close();
        queues.forEach(ArrayDeque::clear);
    }
}
