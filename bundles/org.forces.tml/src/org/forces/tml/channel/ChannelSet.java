package org.forces.tml.channel;

import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.forces.tml.Channel;
import org.forces.tml.ChannelStatus;
import org.forces.tml.Connection;
import org.forces.tml.ConnectionHandler;
import org.forces.tml.Stack;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;

/**
 * Three links as one {@link Connection}. Any thread calls that interface's methods; the others belong to the {@link
 * Loop}.
 */
public final class ChannelSet implements Connection {
    private static final System.Logger LOG = System.getLogger(ChannelSet.class.getName());
    private static final long LINGER_MILLIS = 2_000;

    /** Messages written before other connections get their turn (RFC 5811 appendix A.4). */
    private static final int QUOTA = 64;

    final Inbox inbox = new Inbox(channel -> Loop.execute(lane(channel).link::resumeReading));
    private final List<Lane> lanes = new ArrayList<>();
    private final Origin origin;
    private final int maxMessageSize;
    private final AtomicBoolean flushRequested = new AtomicBoolean();
    private final CompletableFuture<String> ended = new CompletableFuture<>();
    private volatile boolean open = true;
    private volatile boolean associated;
    private volatile long lastReceived = System.nanoTime();
    private Optional<String> closingReason = Optional.empty();
    private boolean shutDown;

    public ChannelSet(Map<Channel, Link> links, TmlOptions options) {
        origin = Objects.requireNonNull(links.get(Channel.HP)).origin();
        var admission = new Admission(options, origin.authenticatedId());
        for (Channel channel : Channel.values()) {
            lanes.add(new Lane(channel, Objects.requireNonNull(links.get(channel)), this, admission));
        }
        maxMessageSize =
                links.values().stream().mapToInt(Link::maxMessageSize).min().orElseThrow();
    }

    /** Starts reading, and the thread that calls the handler and at last {@code afterwards}. */
    public void start(ConnectionHandler handler, Runnable afterwards) {
        lanes.forEach(lane -> lane.link.start(lane));
        Thread.ofPlatform().daemon().name("forces-peer-" + origin.describe()).start(() -> {
            try {
                deliver(handler);
                handler.closed(this, ended.join());
            } finally {
                afterwards.run();
            }
        });
    }

    private void deliver(ConnectionHandler handler) {
        try {
            handler.opened(this);
            for (Optional<byte[]> next = inbox.take(); next.isPresent(); next = inbox.take()) {
                handler.received(this, next.get());
            }
        } catch (InterruptedException e) {
            abort();
        } catch (RuntimeException | Error e) {
            LOG.log(Level.ERROR, "the handler for " + origin.describe() + " failed", e);
            Loop.execute(() -> abort("internal error: " + e));
        }
    }

    /** Completes on the loop, with the reason, when the links are released. */
    public CompletableFuture<String> ended() {
        return ended;
    }

    /** Whether we have answered an AssociationSetup. */
    public boolean isAssociated() {
        return associated;
    }

    @Override
    public void send(byte[] message) throws TmlException {
        Channel channel = route(message);
        Outbox outbox = lane(channel).outbox;
        try {
            if (channel == Channel.HP ? outbox.put(message) : outbox.offer(message)) {
                requestFlush();
            } else if (!open) {
                throw new TmlException(
                        TmlException.Kind.UNREACHABLE, "the connection to " + origin.describe() + " is closed");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TmlException(TmlException.Kind.UNREACHABLE, "interrupted while sending", e);
        }
    }

    @Override
    public boolean offer(byte[] message) {
        boolean queued = lane(route(message)).outbox.offer(message);
        if (queued) {
            requestFlush();
        }
        return queued;
    }

    private Channel route(byte[] message) {
        Channel channel = Admission.channelFor(message, maxMessageSize);
        if (Header.type(message) == Header.SETUP_RESPONSE) {
            associated = true;
        }
        return channel;
    }

    void requestFlush() {
        if (flushRequested.compareAndSet(false, true)) {
            // A timed task, unlike a plain one, lets the loop read its sockets first.
            Loop.after(0, this::flush);
        }
    }

    private void flush() {
        flushRequested.set(false);
        int quota = QUOTA;
        for (Lane lane : lanes) {
            quota = lane.outbox.drainTo(lane.link, quota);
        }
        if (quota == 0) {
            requestFlush();
        } else if (closingReason.isPresent()
                && !shutDown
                && lane(Channel.HP).outbox.isEmpty()) {
            shutDown = true;
            for (Lane lane : lanes) {
                lane.outbox.discard();
                lane.link.shutdown();
            }
        }
    }

    void arrived(Channel channel, byte[] message) {
        lastReceived = System.nanoTime();
        inbox.add(channel, message);
    }

    /** The loss of one channel is the loss of all (RFC 5811 appendix A.3). */
    void laneEnded(boolean orderly, String reason) {
        if (closingReason.isEmpty() && !orderly) {
            abort(reason);
            return;
        }
        if (closingReason.isEmpty()) {
            // The other channels may still hold the peer's last words, such as its Teardown.
            stopSending();
            lanes.forEach(lane -> lane.outbox.discard());
            beginClosing("the peer closed the connection");
        }
        if (lanes.stream().noneMatch(lane -> lane.link.isOpen())) {
            release(reason);
        }
    }

    @Override
    public void close() {
        stopSending();
        inbox.discard();
        Loop.execute(() -> beginClosing("closed"));
    }

    private void beginClosing(String reason) {
        if (closingReason.isEmpty() && !ended.isDone()) {
            closingReason = Optional.of(reason);
            inbox.makeRoomForTheRest();
            var deadline = Loop.after(LINGER_MILLIS, () -> release(reason));
            ended.thenRun(() -> deadline.cancel(false));
            requestFlush();
        }
    }

    @Override
    public void abort() {
        stopSending();
        Loop.execute(() -> abort("aborted"));
    }

    public void abort(String reason) {
        inbox.discard();
        release(reason);
    }

    private void stopSending() {
        open = false;
        lanes.forEach(lane -> lane.outbox.close());
    }

    private void release(String reason) {
        stopSending();
        for (Lane lane : lanes) {
            lane.outbox.discard();
            lane.link.abort();
        }
        inbox.close();
        ended.complete(closingReason.orElse(reason));
    }

    private Lane lane(Channel channel) {
        return lanes.get(channel.ordinal());
    }

    @Override
    public int maxMessageSize() {
        return maxMessageSize;
    }

    @Override
    public OptionalInt authenticatedPeer() {
        return origin.authenticatedId();
    }

    @Override
    public InetSocketAddress remoteAddress() {
        return origin.address();
    }

    @Override
    public Stack stack() {
        return origin.stack();
    }

    @Override
    public ChannelStatus status(Channel channel) {
        return Loop.call(lane(channel)::status);
    }

    @Override
    public Duration sinceLastReceived() {
        long last = lastReceived;
        return Duration.ofNanos(System.nanoTime() - last);
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public String toString() {
        return origin.describe() + " (" + origin.stack().description() + ")";
    }
}
