package org.forces.engine.core;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;

/**
 * One datapath. A control thread makes nodes, builds a {@link Graph} aside and commits it; the {@link Workers} forward.
 * Unless a method says otherwise, one control thread at a time calls it.
 */
public final class Engine implements AutoCloseable {
    private static final Logger LOG = System.getLogger(Engine.class.getName());
    private static final int COMMIT_SECONDS = 30;

    final RootLane root;
    final Posts posts = new Posts();

    /** Null while nothing is traced. */
    volatile @Nullable Trace trace;

    /** Written only while no LFB runs. */
    int clockChanges;

    private final Workers workers;
    private volatile Graph graph = new Graph(List.of(), List.of());
    private volatile Totals ofRemovedNodes = Totals.ZERO;
    private long heldByOldLanes;

    public Engine(Workers workers) {
        this.workers = workers;
        root = new RootLane(workers);
    }

    /** Makes a node, which does nothing until a committed graph has it. The name is for messages. */
    public Node newNode(String name, Function<LfbContext, Lfb> factory) {
        Node node = new Node(this, name);
        node.lfb = factory.apply(node);
        return node;
    }

    /** Nanoseconds since 1970, on the clock that stamps received packets. Any thread may ask. */
    public static long now() {
        return Clock.now() + Clock.EPOCH_OFFSET;
    }

    /** The off-heap memory of the process's standard packet buffers. */
    public static long bufferBytes() {
        return PacketStore.bytes();
    }

    public Graph graph() {
        return graph;
    }

    /**
     * Runs a change and switches to a graph, both at one moment at which no packet is under way. Nodes that both
     * graphs have keep their state. Returns when that is done.
     *
     * @throws IllegalStateException if an LFB does not return, in which case nothing has changed
     */
    public void commit(Graph next, Runnable change) {
        whileStopped(() -> {
            try {
                change.run();
            } finally {
                posts.follow(root.lanes().toList(), () -> install(next));
            }
        });
    }

    /** Runs code between batches, while no LFB runs, and returns when that is done. */
    public void whileStopped(Runnable change) {
        var commit = new RootLane.Commit(change, Clock.now(), new CompletableFuture<>());
        root.commit.set(commit);
        root.wake();
        try {
            boolean done = commit.done()
                    .copy()
                    .completeOnTimeout(false, COMMIT_SECONDS, TimeUnit.SECONDS)
                    .join();
            if (!done && root.commit.compareAndSet(commit, null)) {
                root.wake();
                throw new IllegalStateException("an LFB has not returned for " + COMMIT_SECONDS + " seconds");
            }
            commit.done().join();
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }

    /** Runs a task, in the place of the LFBs, once every {@link Feed} has ended and no packet is left inside. */
    public void whenStill(Runnable task) {
        root.awaitingStill.add(task);
        root.wake();
    }

    /** Says that packets are stamped by another clock from now on. Call it while the engine is stopped or still. */
    public void changeClock() {
        clockChanges++;
    }

    /** Starts a trace in the place of any other, or with null stops tracing. */
    public void trace(@Nullable Trace next) {
        trace = next;
    }

    /** The account since the engine was made. Any thread may ask. */
    public Totals totals() {
        return graph.nodes().stream().map(Node::totals).reduce(ofRemovedNodes, Totals::plus);
    }

    /** Buffers that the engine has not freed. It is exact while the engine is still. */
    public long buffersInUse() {
        return heldByOldLanes
                + root.cache.inUse()
                + root.branches.stream().mapToLong(lane -> lane.cache.inUse()).sum();
    }

    /** Removes every node and gives back the buffers. */
    @Override
    public void close() {
        commit(new Graph(List.of(), List.of()), () -> {});
        whileStopped(() -> root.cache.shrinkTo(0));
    }

    private void install(Graph next) {
        Set<Node> kept = new HashSet<>(next.nodes());
        for (Node node : graph.nodes()) {
            if (!kept.contains(node)) {
                remove(node);
            } else if (node.lane == root && next.isInBranch(node)) {
                // Whole packets have no task, and so no way out of a section.
                node.evict(false);
            }
        }
        root.cache.reclaimSpares();
        for (Lane lane : root.branches) {
            lane.cancelAlarm();
            lane.cache.reclaimSpares();
            lane.cache.shrinkTo(0);
            heldByOldLanes += lane.cache.inUse();
        }
        next.install(graph, root, workers);
        graph = next;
    }

    private void remove(Node node) {
        node.evict(false);
        node.installed = false;
        node.lane = root;
        ofRemovedNodes = ofRemovedNodes.plus(node.totals());
        try {
            node.lfb.close();
        } catch (RuntimeException failure) {
            LOG.log(Level.WARNING, node + " failed to close: " + failure);
        }
    }
}
