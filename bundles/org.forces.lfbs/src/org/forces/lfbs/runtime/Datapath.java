package org.forces.lfbs.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Metadata;
import org.forces.engine.core.Engine;
import org.forces.engine.core.Link;
import org.forces.engine.core.Node;
import org.forces.engine.core.Totals;
import org.forces.engine.core.Workers;
import org.forces.lfbs.ethernet.EtherPhyCop;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.MetadataTerm;
import org.forces.model.schema.Port;
import org.forces.model.typed.IdPath;
import org.forces.model.value.Value;

/**
 * The forwarding plane of one FE. It is told the whole graph that it should run, and works out the difference. While
 * idle it holds no thread and no buffer. One control thread at a time calls it, unless a method says otherwise.
 */
public final class Datapath implements AutoCloseable {
    /** What has crossed a link. Inside a section, parts count as packets. */
    public record Traffic(long packets, long bytes) {}

    /** What one LFB dropped for one cause: whole packets, and parts of tasks, on which a Merger then decides. */
    public record Drops(LfbId lfb, DropCause cause, long packets, long parts) {}

    /** The whole packets that left one LFB by an exception output with no link, for one value of a metadata. */
    public record Reason(LfbId lfb, int metadataId, long value, long packets) {}

    /** A graph that is ready to run. Dropping it unused costs nothing. */
    @FunctionalInterface
    public interface Change {
        /** Switches to the graph and its values between batches. It fails if another change was committed meanwhile. */
        void commit();
    }

    /** An output that produces one of these is an exception output (RFC 6956, 4.4). */
    private static final List<Metadata> REASONS = List.of(Metadata.VALIDATE_ERROR_ID, Metadata.EXCEPTION_ID);

    private final Engine engine;
    private final Implementations implementations;
    private final RedirectHandler redirects;
    private final Ports ports;
    private volatile Map<LfbId, RunningLfb> running = Map.of();
    private volatile @Nullable RunningLfb preparing;
    private List<Link> links = List.of();

    public Datapath(Workers workers, Implementations implementations, RedirectHandler redirects) {
        engine = new Engine(workers);
        this.implementations = implementations;
        this.redirects = redirects;
        ports = new Ports(
                engine, number -> find(new LfbId(EtherPhyCop.CLASS_ID, number)).flatMap(RunningLfb::asPort));
    }

    /**
     * Does all the slow work of a change while the old graph forwards. LFBs with the same class and instance ID keep
     * their state. Instances of classes that have no ports are ignored; aliases must hold their targets' values.
     */
    public Change prepare(Graph graph) throws Refusal {
        Map<LfbId, RunningLfb> base = running;
        Map<LfbId, RunningLfb> next = new LinkedHashMap<>();
        Map<String, Node> byName = new HashMap<>();
        List<Runnable> steps = new ArrayList<>();
        for (Instance instance : graph.instances()) {
            LfbId id = LfbId.of(instance);
            LfbClass lfbClass = instance.lfbClass().orElseThrow(() -> cannotRun(id, instance.className()));
            if (!lfbClass.inputs().isEmpty() || !lfbClass.outputs().isEmpty()) {
                RunningLfb kept = base.get(id);
                RunningLfb lfb = kept != null ? kept : create(lfbClass, id, graph.catalog());
                preparing = lfb;
                lfb.prepare(instance, steps);
                if (kept == null) {
                    lfb.asPort().ifPresent(phy -> steps.add(() -> ports.connect(id.instanceId(), phy)));
                }
                next.put(id, lfb);
                byName.put(instance.name(), lfb.node);
            }
        }
        try {
            List<Link> nextLinks = graph.links().stream()
                    .map(link -> resolve(graph, link, byName))
                    .toList();
            var plan = plan(next.values(), nextLinks);
            return () -> {
                if (running != base) {
                    throw new IllegalStateException("the datapath has changed since this change was prepared");
                }
                engine.commit(plan, () -> {
                    running = next;
                    links = nextLinks;
                    steps.forEach(Runnable::run);
                });
            };
        } catch (IllegalArgumentException illFormed) {
            throw new Refusal(new LfbId(0, 0), String.valueOf(illFormed.getMessage()));
        }
    }

    /** What slow work {@link #prepare} is doing now, in words; else empty. Any thread may ask. */
    public String work() {
        RunningLfb lfb = preparing;
        return lfb == null ? "" : lfb.work;
    }

    /** The value of a component or capability that the LFB itself keeps; empty for one that is only configured. */
    public Optional<Value> read(LfbId lfb, int componentId) {
        return find(lfb).flatMap(found -> found.read(componentId));
    }

    /** A capability of a class that need not have an instance. */
    public Optional<Value> capability(LfbClass lfbClass, int componentId) {
        return implementations
                .find(lfbClass.id())
                .flatMap(factory -> new RunningLfb(engine, lfbClass, 0, factory, redirects).read(componentId));
    }

    /** Zeroes the statistics at a path. */
    public void reset(LfbId lfb, IdPath path) {
        find(lfb).ifPresent(found -> engine.whileStopped(() -> found.reset(path)));
    }

    /** Hands a packet from the CE to an LFB; false if that takes none, or has too many waiting. Any thread may call. */
    public boolean redirectFromCe(LfbId to, byte[] packet, Map<Integer, byte[]> metadata) {
        return find(to).filter(lfb -> lfb.redirectFromCe(packet, metadata)).isPresent();
    }

    public Ports ports() {
        return ports;
    }

    /** One count for each link of the committed graph, in its order. A link that stays keeps counting. */
    public List<Traffic> linkTraffic() {
        return links.stream()
                .map(link -> new Traffic(link.packets(), link.bytes()))
                .toList();
    }

    /** Every count of drops that is not zero. */
    public List<Drops> drops() {
        List<Drops> all = new ArrayList<>();
        for (RunningLfb lfb : running.values()) {
            for (DropCause cause : DropCause.values()) {
                Drops drops = new Drops(lfb.id, cause, lfb.node.droppedPackets(cause), lfb.node.droppedParts(cause));
                if (drops.packets + drops.parts > 0) {
                    all.add(drops);
                }
            }
        }
        return all;
    }

    /** Why packets took the exception outputs at which they were dropped as {@link DropCause#UNLINKED}. */
    public List<Reason> reasons() {
        return running.values().stream()
                .flatMap(lfb -> lfb.node.reasons().stream()
                        .map(count -> new Reason(lfb.id, count.metadata().id(), count.value(), count.packets())))
                .toList();
    }

    /** What one LFB has received from outside, sent outside and dropped: for an EtherPHYCop, its port's counts. */
    public Totals totals(LfbId lfb) {
        return find(lfb).map(found -> found.node.totals()).orElse(new Totals(0, 0, 0));
    }

    /** For its totals and its trace. */
    public Engine engine() {
        return engine;
    }

    /** Which LFB a node in a {@link Trace} is; empty if it has been removed. */
    public Optional<LfbId> idOf(Node node) {
        return running.values().stream()
                .filter(lfb -> lfb.node == node)
                .map(lfb -> lfb.id)
                .findFirst();
    }

    /** Stops forwarding. The caller closes the ports that it attached. */
    @Override
    public void close() {
        engine.close();
        running = Map.of();
    }

    /**
     * The engine breaks ties, as between a frame and its copy, by the order of nodes and links. The order of an FE's
     * rows depends on what it ran before, so they are sorted by what they are.
     */
    private static org.forces.engine.core.Graph plan(Collection<RunningLfb> lfbs, List<Link> links) {
        Map<Node, Integer> places = new LinkedHashMap<>();
        lfbs.stream()
                .sorted(Comparator.<RunningLfb>comparingInt(lfb -> lfb.id.classId())
                        .thenComparingInt(lfb -> lfb.id.instanceId()))
                .forEachOrdered(lfb -> places.put(lfb.node, places.size()));
        Comparator<Link> byStart = Comparator.<Link>comparingInt(link -> places.getOrDefault(link.from(), 0))
                .thenComparing(Link::output)
                .thenComparingInt(Link::outputIndex);
        return new org.forces.engine.core.Graph(
                places.keySet(), links.stream().sorted(byStart).toList());
    }

    private Optional<RunningLfb> find(LfbId id) {
        return Optional.ofNullable(running.get(id));
    }

    private RunningLfb create(LfbClass lfbClass, LfbId id, Catalog catalog) throws Refusal {
        LfbFactory factory = implementations.find(id.classId()).orElseThrow(() -> cannotRun(id, lfbClass.name()));
        try {
            RunningLfb lfb = new RunningLfb(engine, lfbClass, id.instanceId(), factory, redirects);
            for (Port output : lfbClass.outputs()) {
                REASONS.stream()
                        .filter(reason -> produces(output, reason, catalog))
                        .forEach(reason -> lfb.node.countReasons(output.name(), reason));
            }
            return lfb;
        } catch (RuntimeException | LinkageError failure) {
            throw new Refusal(id, lfbClass.name() + " failed to start: " + failure);
        }
    }

    private static boolean produces(Port output, Metadata metadata, Catalog catalog) {
        return catalog.metadata(metadata.id())
                .filter(definition -> output.metadata().stream()
                        .flatMap(MetadataTerm::refs)
                        .anyMatch(ref -> ref.name().equalsIgnoreCase(definition.name())))
                .isPresent();
    }

    private static Refusal cannotRun(LfbId id, String className) {
        return new Refusal(id, "this FE has no code for the class " + className);
    }

    private static Link resolve(Graph graph, Connection link, Map<String, Node> nodes) {
        Supplier<IllegalArgumentException> dangling = () -> new IllegalArgumentException(link + " has no such port");
        String output = graph.output(link.from()).orElseThrow(dangling).name();
        String input = graph.input(link.to()).orElseThrow(dangling).name();
        return new Link(
                Objects.requireNonNull(nodes.get(link.from().lfb())),
                output,
                link.from().index(),
                Objects.requireNonNull(nodes.get(link.to().lfb())),
                input,
                link.to().index());
    }
}
