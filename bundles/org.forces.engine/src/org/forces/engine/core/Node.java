package org.forces.engine.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.engine.Metadata;
import org.forces.engine.Packet;

/** One LFB instance in an engine: its outputs, its queues, and the account of every packet that it is given. */
public final class Node implements LfbContext {
    static final long NEVER = Long.MAX_VALUE;

    private static final int MAX_LOOPS = 32;
    private static final int CAUSES = DropCause.values().length;

    final Engine engine;
    final List<HeldPackets> queues = new ArrayList<>();

    /** Packets made or taken from a queue during the current call. */
    final IdList taken = new IdList();

    /** Packets put in a queue during the current call. */
    int queued;

    Outlet[] outputs = {};
    Lfb lfb = _ -> {};
    Lane lane;
    boolean installed;

    /** Whether the lane looks at {@link #resumeAt}. */
    boolean timed;

    long resumeAt = NEVER;

    private final String name;
    private final Map<String, OutletGroup> groups = new HashMap<>();
    private final Map<String, List<Reasons>> reasons = new HashMap<>();
    private final @Nullable Outlet[] drains = new Outlet[CAUSES];
    private final long[] droppedPackets = new long[CAUSES];
    private final long[] droppedParts = new long[CAUSES];
    final Outlet consumed = adopt(new Outlet("", 0, null));
    final Recovery recovery = new Recovery(this);
    private long received;
    private long sent;

    Node(Engine engine, String name) {
        this.engine = engine;
        this.name = name;
        lane = engine.root;
    }

    /** Whole packets dropped here. Any thread may ask. */
    public long droppedPackets(DropCause cause) {
        return droppedPackets[cause.ordinal()];
    }

    /** Parts of tasks dropped here. Their Merger decides what becomes of the packet. */
    public long droppedParts(DropCause cause) {
        return droppedParts[cause.ordinal()];
    }

    /** Has whole packets that leave by a port while it has no link counted by a metadata. Call it before the commit. */
    public void countReasons(String port, Metadata reason) {
        reasons.computeIfAbsent(port, _ -> new ArrayList<>()).add(new Reasons(reason));
    }

    /** The counts that {@link #countReasons} asked for. Any thread may ask. */
    public List<Reasons.Count> reasons() {
        return reasons.values().stream()
                .flatMap(List::stream)
                .flatMap(Reasons::counts)
                .toList();
    }

    public Totals totals() {
        return new Totals(received, sent, Arrays.stream(droppedPackets).sum());
    }

    /** The names of the output ports that the LFB has asked for. */
    public Set<String> outputNames() {
        return Set.copyOf(groups.keySet());
    }

    @Override
    public Outlet output(String port) {
        return outputGroup(port).member(0);
    }

    @Override
    public OutletGroup outputGroup(String port) {
        return groups.computeIfAbsent(port, _ -> new OutletGroup(this, port));
    }

    @Override
    public HeldPackets newQueue() {
        HeldPackets queue = new HeldPackets(this);
        queues.add(queue);
        return queue;
    }

    @Override
    public void drop(Packet packet, DropCause cause) {
        drain(cause).add(((Descriptor) packet).id);
    }

    @Override
    public void consume(Packet packet) {
        consumed.add(((Descriptor) packet).id);
    }

    @Override
    public @Nullable Descriptor allocate(int length) {
        Objects.checkIndex(length, Packet.MAX_LENGTH + 1);
        PacketCache cache = lane.cache;
        if (!cache.reserve(1)) {
            countLost(DropCause.NO_BUFFER, 1);
            return null;
        }
        received++;
        Descriptor packet = cache.take();
        taken.add(packet.id);
        packet.reset(length, now());
        return packet;
    }

    @Override
    public void resumeIn(long nanoseconds) {
        resumeAt = Math.min(resumeAt, lane.now + Math.clamp(nanoseconds, 0, NEVER / 2));
        if (!timed) {
            timed = true;
            if (installed) {
                lane.watch(this);
            }
        }
    }

    @Override
    public long now() {
        return lane.now + Clock.EPOCH_OFFSET;
    }

    @Override
    public int clockChanges() {
        return engine.clockChanges;
    }

    @Override
    public boolean post(Runnable task) {
        return engine.posts.add(this, task);
    }

    @Override
    public String toString() {
        return name;
    }

    /** Where packets go that are dropped for a cause. */
    Outlet drain(DropCause cause) {
        Outlet drain = drains[cause.ordinal()];
        if (drain == null) {
            drain = adopt(new Outlet("", 0, cause));
            drains[cause.ordinal()] = drain;
        }
        return drain;
    }

    Outlet adopt(Outlet output) {
        outputs = Arrays.copyOf(outputs, outputs.length + 1);
        outputs[outputs.length - 1] = output;
        return output;
    }

    /** Gives the LFB a batch, and says how many of its packets are dealt with: all, unless it throws. */
    int process(Delivery batch) {
        int done = batch.size;
        try {
            lfb.process(batch);
        } catch (Throwable failure) {
            recovery.report(failure);
            done = recovery.reach(batch);
        }
        settle(batch.ids, batch.from, done);
        return done;
    }

    /** Runs code that may send packets without being given any. */
    void run(Consumer<Lfb> task) {
        try {
            task.accept(lfb);
        } catch (Throwable failure) {
            recovery.report(failure);
        }
        settle(taken.ids, 0, 0);
    }

    /** Drops queued packets: the parts of tasks, or all. */
    void evict(boolean onlyParts) {
        for (HeldPackets queue : queues) {
            for (int left = queue.size(); left > 0; left--) {
                Descriptor packet = queue.remove();
                if (onlyParts && !packet.isPart()) {
                    queue.add(packet);
                } else {
                    drop(packet, DropCause.RECONFIGURED);
                }
            }
        }
        settle(taken.ids, 0, 0);
    }

    void countReceived(int[] packets, int count) {
        received += count;
        taken.addAll(packets, 0, count);
    }

    void countLost(DropCause cause, int packets) {
        received += packets;
        droppedPackets[cause.ordinal()] += packets;
    }

    void countLatePart() {
        droppedParts[DropCause.LATE_PART.ordinal()]++;
    }

    /** Checks by one sum that no packet was lost or doubled, then moves on what was sent. */
    private void settle(int[] given, int from, int count) {
        int placed = queued;
        for (Outlet output : outputs) {
            placed += output.size - output.settled;
        }
        if (placed != count + taken.size && !(lfb instanceof Splitter || lfb instanceof Merger)) {
            recovery.rebalance(given, from, count);
        }
        queued = 0;
        taken.size = 0;
        for (int i = 0; i < outputs.length; i++) {
            Outlet output = outputs[i];
            if (output.size > output.settled) {
                forward(output);
            }
        }
    }

    private void forward(Outlet output) {
        output.count();
        Trace trace = engine.trace;
        if (trace != null) {
            trace.record(this, output);
        }
        Node target = output.target;
        if (target == null) {
            discard(output, output.cause);
            return;
        }
        if (output.closesLoop) {
            breakLoops(output);
        }
        lane.dispatch(output, target);
    }

    private void breakLoops(Outlet output) {
        int kept = output.settled;
        for (int i = kept; i < output.size; i++) {
            Descriptor packet = PacketStore.packet(output.ids[i]);
            if (packet.loop() > MAX_LOOPS) {
                Trace trace = engine.trace;
                if (trace != null && packet.trace != 0) {
                    trace.add(this, output, null, DropCause.LOOP, packet);
                }
                discard(packet, DropCause.LOOP);
            } else {
                output.ids[kept++] = packet.id;
            }
        }
        output.size = kept;
        output.measure();
    }

    private void discard(Outlet output, @Nullable DropCause cause) {
        if (cause == null && lane == engine.root) {
            sent += output.size;
            lane.cache.releaseAll(output.ids, 0, output.size);
        } else {
            Reasons.count(reasons.getOrDefault(output.name, List.of()), output);
            for (int i = 0; i < output.size; i++) {
                discard(PacketStore.packet(output.ids[i]), cause);
            }
        }
        output.clear();
    }

    private void discard(Descriptor packet, @Nullable DropCause cause) {
        Loan.callIn();
        if (cause != null) {
            (packet.isPart() ? droppedParts : droppedPackets)[cause.ordinal()]++;
        } else if (!packet.isPart()) {
            sent++;
        }
        lane.release(packet);
    }
}
