package org.forces.engine.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.engine.traffic.Generator;
import org.forces.testing.Await;

/** An engine with an input and an output port, and the graph that a test is building. */
final class Rig implements AutoCloseable {
    record Sent(byte[] bytes, Map<Integer, byte[]> metadata) {}

    final Workers workers;
    final Engine engine;
    final List<Node> nodes = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<Sent> sent = Collections.synchronizedList(new ArrayList<>());
    final AtomicInteger invalidTasks = new AtomicInteger();
    final Node in;
    final Node out;

    Rig(int workerCount) {
        this(new Workers(workerCount));
    }

    /** A rig in which every branch counts as cheap once it has had a turn. */
    static Rig inline(int workerCount) {
        return new Rig(new Workers(workerCount, Duration.ofHours(1).toNanos()));
    }

    private Rig(Workers workers) {
        this.workers = workers;
        engine = new Engine(workers);
        in = port(1);
        out = port(2);
        ((Transceiver) out.lfb).attach(new Port() {
            @Override
            public boolean receives() {
                return false;
            }

            @Override
            public @Nullable DropCause send(Packet packet) {
                sent.add(new Sent(packet.toBytes(), packet.metadata()));
                return null;
            }
        });
    }

    Node node(Function<LfbContext, Lfb> factory) {
        Node node = engine.newNode("node " + nodes.size(), factory);
        nodes.add(node);
        return node;
    }

    /** An LFB that does something to each packet and sends it to "Out". */
    Node each(Consumer<Packet> action) {
        return node(context -> {
            Output next = context.output("Out");
            return batch -> {
                for (int i = 0; i < batch.size(); i++) {
                    action.accept(batch.get(i));
                    next.send(batch.get(i));
                }
            };
        });
    }

    /** A Flood Splitter, or with a chunk size a Split one. */
    Node splitter(int chunkSize) {
        return node(context -> {
            Splitter splitter = new Splitter(context);
            splitter.setSplit(chunkSize > 0);
            splitter.setChunkSize(chunkSize);
            splitter.setFirstCorrelator(Integer.MAX_VALUE - 50);
            return splitter;
        });
    }

    Node merger(boolean dropAll, boolean waitForAll, long timeoutMillis) {
        return node(context -> {
            Merger merger = new Merger(context, new Merger.Listener() {
                @Override
                public void invalidPart(Merger.InvalidPart part) {
                    assertTrue(part.number < part.count);
                }

                @Override
                public void invalidTask(boolean allInvalid, long exceptions, long validateErrors) {
                    invalidTasks.incrementAndGet();
                }
            });
            merger.setDropAll(dropAll);
            merger.setWaitForAll(waitForAll);
            merger.setTimeoutMillis(timeoutMillis);
            return merger;
        });
    }

    /** Links the usual output of each node to the next. */
    void chain(Node... path) {
        for (int i = 1; i < path.length; i++) {
            Node from = path[i - 1];
            String port =
                    from.lfb instanceof Splitter ? "SplitterOut" : from.lfb instanceof Merger ? "MergerOut" : "Out";
            long index = links.stream()
                    .filter(link -> link.from() == from && link.output().equals(port))
                    .count();
            links.add(new Link(from, port, (int) index, path[i], "In", 0));
        }
    }

    /** Commits in, a Splitter, one node in each branch, a Merger, and out. */
    void section(Node splitter, Node merger, Node... branches) {
        chain(in, splitter);
        for (Node branch : branches) {
            chain(splitter, branch, merger);
        }
        chain(merger, out);
        commit();
    }

    void commit() {
        engine.commit(new Graph(nodes, links), () -> {});
    }

    void start(Feed feed) {
        engine.whileStopped(() -> ((Transceiver) in.lfb).setFeed(feed));
    }

    void play(List<byte[]> frames) {
        start(new Generator(frames, frames.size(), 0, 0));
        finish();
    }

    /** Waits for the last packet, and checks that each is accounted for and no buffer is lost. */
    void finish() {
        AtomicBoolean still = new AtomicBoolean();
        engine.whenStill(() -> still.set(true));
        Await.until("the engine is still", still::get);
        engine.whileStopped(() -> assertEquals(0, engine.buffersInUse(), "buffers in use"));
        Totals totals = engine.totals();
        assertEquals(totals.received(), totals.sent() + totals.dropped());
        assertEquals(sent.size(), totals.sent());
    }

    List<String> sentText() {
        return sent.stream()
                .map(each -> new String(each.bytes, StandardCharsets.ISO_8859_1))
                .toList();
    }

    static List<byte[]> frames(String... texts) {
        return Stream.of(texts)
                .map(text -> text.getBytes(StandardCharsets.ISO_8859_1))
                .toList();
    }

    @Override
    public void close() {
        engine.close();
        workers.close();
    }

    private Node port(int number) {
        return node(context -> {
            Transceiver transceiver = new Transceiver(context, "Out", number);
            transceiver.setUp(true);
            return transceiver;
        });
    }
}
