package org.forces.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** The LFB that joins the graph to a {@link Port} and a {@link Feed}. Its setters are for use during a commit. */
public final class Transceiver implements Lfb {
    /** Frames let in at once: enough to spread the cost of a call, few enough to stay in the first-level cache. */
    static final int BURST = 64;

    /** How long a port is polled after its last frame, before a thread goes to sleep on it. */
    private static final long LINGER_NANOS = 100_000;

    boolean pathsRejoin;

    private final Node node;
    private final Output out;
    private final int portId;
    private final Receiver receiver = this::next;
    private final Consumer<Lfb> pollSources = _ -> pollSources();
    private @Nullable Port port;
    private @Nullable PortWatcher watcher;
    private @Nullable Feed feed;
    private boolean up;
    private boolean more;
    private long lastFrame;
    private long feedDue;

    /** Received frames leave by {@code output}, with {@code portId} as their PHYPortID. */
    public Transceiver(LfbContext context, String output, int portId) {
        node = (Node) context;
        out = node.output(output);
        this.portId = portId;
    }

    public void setUp(boolean isUp) {
        up = isUp;
    }

    /** Attaches a port, or none. The caller still owns it, and may close the former one once this returns. */
    public void attach(@Nullable Port next) {
        PortWatcher old = watcher;
        if (old != null) {
            old.stop();
        }
        port = next;
        watcher = next != null && next.receives() ? new PortWatcher(next, node.engine.root, node.toString()) : null;
    }

    /** Starts a feed in the place of any other, or with null stops it. */
    public void setFeed(@Nullable Feed next) {
        feed = next;
        feedDue = 0;
    }

    /** Lets in one frame as if it had been received, and traces it. Any thread may call this. */
    public boolean inject(byte[] frame, Trace trace) {
        return node.post(() -> {
            Packet packet = next(frame.length);
            if (packet != null) {
                packet.write(0, frame, 0, frame.length);
                trace.follow(packet);
            }
        });
    }

    @Override
    public void process(Batch batch) {
        Port attached = port;
        try {
            for (int i = 0; i < batch.size(); i++) {
                Packet packet = batch.get(i);
                DropCause refusal = up && attached != null ? attached.send(packet) : DropCause.PORT_DOWN;
                if (refusal == null) {
                    node.consume(packet);
                } else {
                    node.drop(packet, refusal);
                }
            }
            if (attached != null) {
                attached.flush();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        attach(null);
        Feed source = feed;
        if (source != null) {
            source.stop();
        }
    }

    boolean isFed() {
        Feed source = feed;
        return source != null && (up || source.isRecording());
    }

    /** Lets in a burst, and says whether to poll again at once. */
    boolean poll() {
        more = false;
        PortWatcher live = watcher;
        if (isFed() || live != null && !live.isWatching()) {
            node.run(pollSources);
        }
        return more;
    }

    private void pollSources() {
        Lane lane = node.lane;
        Feed source = isFed() ? feed : null;
        if (source != null && feedDue > lane.now) {
            lane.wakeAt(feedDue);
        } else if (source != null && !node.engine.root.isCongested()) {
            long wait = source.feed(receiver, pathsRejoin && source.isRecording() ? 1 : BURST);
            feedDue = lane.now + wait;
            more = true;
            if (wait == Feed.ENDED) {
                feed = null;
            }
        }
        PortWatcher live = watcher;
        if (live != null && !live.isWatching()) {
            if (live.receive(receiver, BURST) > 0) {
                lastFrame = lane.now;
            }
            if (lane.now - lastFrame < LINGER_NANOS) {
                more = true;
            } else {
                live.watch();
            }
        }
        Trace trace = node.engine.trace;
        if (trace != null) {
            trace.choose(portId, node.taken);
        }
    }

    private @Nullable Packet next(int length) {
        Packet packet = node.allocate(length);
        if (packet != null) {
            packet.set(Metadata.PHY_PORT_ID, Integer.toUnsignedLong(portId));
            if (up) {
                out.send(packet);
            } else {
                node.drop(packet, DropCause.PORT_DOWN);
            }
        }
        return packet;
    }
}
