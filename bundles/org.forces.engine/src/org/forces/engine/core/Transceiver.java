package org.forces.engine.core;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Batch;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;

/** The LFB that joins the graph to a {@link Port} and a {@link Feed}. Its setters are for use during a commit. */
public final class Transceiver implements Lfb {
    /** Frames let in at once: enough to spread the cost of a call, few enough to stay in the first-level cache. */
    static final int BURST = 128;

    /** How long a port is polled after its last frame, before a thread goes to sleep on it. */
    private static final long LINGER_NANOS = 100_000;

    boolean pathsRejoin;

    private final Node node;
    private final Outlet out;
    private final int portId;
    private final Intake intake;
    private final Egress egress;
    private final Consumer<Lfb> pollSources = _ -> pollSources();
    private @Nullable Port port;
    private @Nullable PortWatcher watcher;
    private @Nullable Feed feed;
    private boolean up;
    private boolean more;
    private boolean full;
    private long lastFrame;
    private long feedDue;

    /** Received frames leave by {@code output}, with {@code portId} as their PHYPortID. */
    public Transceiver(LfbContext context, String output, int portId) {
        node = (Node) context;
        out = node.output(output);
        this.portId = portId;
        intake = new Intake(node, portId);
        egress = new Egress(node);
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
            intake.begin(1);
            try {
                Descriptor packet = intake.next(frame.length);
                if (packet != null) {
                    packet.write(0, frame, 0, frame.length);
                    trace.follow(packet);
                }
            } finally {
                endIntake();
            }
        });
    }

    @Override
    public void process(Batch batch) {
        egress.send((Delivery) batch, up ? port : null);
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
        full = false;
        PortWatcher live = watcher;
        if (isFed() || live != null && !live.isWatching()) {
            Lane.run(node, pollSources);
        }
        return more;
    }

    /** Whether the last poll let in all that it could. */
    boolean wasFull() {
        return full;
    }

    private void pollSources() {
        Feed source = feed;
        if (source != null && isFed()) {
            pollFeed(source);
        }
        PortWatcher live = watcher;
        if (live != null && !live.isWatching()) {
            pollPort(live);
        }
        full = node.taken.size >= BURST;
        Trace trace = node.engine.trace;
        if (trace != null) {
            trace.choose(portId, node.taken);
        }
    }

    private void pollFeed(Feed source) {
        RootLane lane = node.engine.root;
        if (feedDue > lane.now) {
            lane.wakeAt(feedDue);
        } else if (!lane.isCongested()) {
            int most = pathsRejoin && source.isRecording() ? 1 : BURST;
            long wait = Feed.ENDED;
            intake.begin(most);
            try {
                wait = source.feed(intake, most);
            } finally {
                endIntake();
                feedDue = lane.now + wait;
                more = true;
                if (wait == Feed.ENDED) {
                    feed = null;
                }
            }
        }
    }

    private void pollPort(PortWatcher live) {
        long now = node.lane.now;
        intake.begin(BURST);
        try {
            if (live.receive(intake, BURST) > 0) {
                lastFrame = now;
            }
        } finally {
            endIntake();
        }
        if (now - lastFrame < LINGER_NANOS) {
            more = true;
        } else {
            live.watch();
        }
    }

    private void endIntake() {
        intake.end(up ? out : node.drain(DropCause.PORT_DOWN));
    }
}
