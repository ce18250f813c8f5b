package org.forces.fe;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.forces.engine.core.Port;
import org.forces.engine.core.Workers;
import org.forces.fe.association.Associations;
import org.forces.fe.association.Dialer;
import org.forces.fe.association.Failover;
import org.forces.fe.association.ProtocolLimits;
import org.forces.fe.association.Session;
import org.forces.fe.event.Events;
import org.forces.fe.event.Occurrence;
import org.forces.fe.operation.Components;
import org.forces.fe.operation.LfbStatistics;
import org.forces.fe.operation.Requests;
import org.forces.fe.operation.Wire;
import org.forces.fe.runtime.Counters;
import org.forces.fe.runtime.Player;
import org.forces.fe.runtime.Sample;
import org.forces.fe.runtime.Tracer;
import org.forces.fe.state.ClassSet;
import org.forces.fe.state.Controls;
import org.forces.fe.state.Core;
import org.forces.fe.state.Draft;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.fe.store.Forwarding;
import org.forces.fe.store.StateFile;
import org.forces.fe.store.Store;
import org.forces.fe.subsidiary.CeTable;
import org.forces.fe.subsidiary.LogLevels;
import org.forces.fe.subsidiary.PluginFolder;
import org.forces.fe.subsidiary.SharedModules;
import org.forces.lfbs.runtime.Datapath;
import org.forces.model.schema.StructType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;

/**
 * One FE, put together. One lock guards its control plane; the threads of its connections and the host's timer take it,
 * and forwarding never does.
 */
final class ForwardingElement implements Session.Inbox {
    private static final int TICKS_PER_CARRIER_CHECK = 5;
    private static final StructType REFUSAL = Core.rowType(Core.slot(Core.RUNTIME, "Refusals"));

    private final ReentrantLock lock = new ReentrantLock();
    private final FeOptions options;
    private final FeLog log;
    private final Controls controls = new Controls();
    private final Events events;
    private final LfbStatistics statistics = new LfbStatistics();
    private final List<Port> ports = new CopyOnWriteArrayList<>();
    private final Forwarding forwarding;
    private final Store store;
    private final Components components;
    private final Requests requests;
    private final Failover failover;
    private final Associations associations;
    private final Counters counters;
    private final WorkNotices notices;
    private final Dispatcher dispatcher;
    private Optional<StateFile> stateFile = Optional.empty();
    private boolean running;

    /** While the master waits for an answer, it stays the master: its message may have ordered otherwise. */
    private boolean answeringMaster;

    private int ticks;

    ForwardingElement(FeOptions options, Workers workers, SharedModules modules, Dialer dialer) {
        this.options = options;
        boolean strict = options.transport().strict();
        log = new FeLog(options.id());
        events = new Events(log);
        forwarding = new Forwarding(workers, (_, packet, metadata) -> redirect(packet, metadata));
        store = new Store(initialState(options), forwarding, controls, log);
        components = new Components(controls, forwarding.datapath(), log);
        requests = new Requests(store, components, statistics, strict, log);
        failover = new Failover(store, requests::forgetTransaction, strict, log);
        associations = new Associations(options.id(), dialer, this, failover, log);
        counters = new Counters(store, forwarding, options.media());
        notices = new WorkNotices(forwarding.datapath(), associations, controls);
        dispatcher = new Dispatcher(store, associations, forwarding.datapath(), requests, this::answer, log);

        Identity.addTo(controls, store, associations::feId, options.plugins().isPresent());
        associations.addTo(controls);
        counters.addTo(controls);
        new Tracer(store, forwarding.datapath()).addTo(controls);
        new Player(
                        forwarding.datapath().ports(),
                        options.media(),
                        log,
                        task -> Thread.startVirtualThread(() -> locked(task)))
                .addTo(controls);
        controls.add(
                Core.RUNTIME,
                "Refusals",
                () -> ArrayValue.of(
                        requests.refusals().stream().map(ForwardingElement::row).toList()));
        List.of(
                        events,
                        statistics,
                        new ProtocolLimits(),
                        new LogLevels(log, modules),
                        new CeTable(associations, options.ces().getFirst(), options.transport()))
                .forEach(store::add);
    }

    void start() throws IOException {
        lock.lock();
        try {
            options.media().checkFiles();
            options.media().attach(forwarding.datapath().ports(), ports);
            if (options.state().isPresent()) {
                stateFile = Optional.of(StateFile.open(options.state().get(), options.id()));
                store.restore(stateFile.get());
            }
            running = true;
            associations.start(CeTable.addresses(store.state()));
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void received(Session from, byte[] message) {
        dispatcher.received(from, message);
    }

    @Override
    public void changed() {
        locked(() -> {});
    }

    /** The host's timer calls this. It never waits for the lock, since the timer serves the other FEs too. */
    void tick() {
        try {
            associations.checkLiveness(store.state());
            notices.tick();
            if (lock.tryLock()) {
                try {
                    if (running && ++ticks % TICKS_PER_CARRIER_CHECK == 0) {
                        ports.forEach(Port::hasCarrier);
                    }
                    settle();
                } finally {
                    lock.unlock();
                }
            }
        } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
            // Whatever escaped would end the timer, and with it the heartbeats of every FE.
            log.error("the timer failed", fault);
        }
    }

    Datapath datapath() {
        return forwarding.datapath();
    }

    List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        locked(() -> samples.addAll(counters.samples()));
        samples.add(new Sample(
                "forces_associated_ces", List.of(), associations.associated().size()));
        return samples.stream().map(sample -> sample.forFe(associations.feId())).toList();
    }

    /** Ends the associations, which no failover policy then acts on, and gives the threads to wait for. */
    List<Thread> leave() {
        lock.lock();
        try {
            running = false;
            return associations.close();
        } finally {
            lock.unlock();
        }
    }

    /** Stops forwarding, after {@link #leave}. */
    void stop() {
        forwarding.close();
        for (Closeable resource :
                Stream.concat(ports.stream(), stateFile.stream()).toList()) {
            try {
                resource.close();
            } catch (IOException failure) {
                log.warn("cannot close " + resource + ": " + failure.getMessage());
            }
        }
    }

    /** Makes an answer under the lock, and sends it outside, so that a slow CE holds up no other. */
    private void answer(Session to, Supplier<List<Message>> work) {
        AtomicBoolean master = new AtomicBoolean();
        List<Message> answers = new ArrayList<>();
        try {
            locked(() -> {
                master.set(associations.master().equals(Optional.of(to)));
                answeringMaster |= master.get();
                answers.addAll(work.get());
            });
            answers.forEach(to::send);
        } finally {
            locked(() -> answeringMaster &= !master.get());
        }
    }

    private void locked(Runnable task) {
        lock.lock();
        try {
            if (running) {
                task.run();
                settle();
            }
        } finally {
            lock.unlock();
        }
    }

    /** Acts on whatever has changed. With no master, events wait for the next one. */
    private void settle() {
        if (running && !answeringMaster) {
            failover.checkTimeout();
            associations.settle(store.state());
        }
        if (running && associations.master().isPresent()) {
            for (Occurrence occurrence : events.poll(slot -> components.tryRead(store.draft(), slot))) {
                for (Session session : associations.associated()) {
                    Message report = Message.of(session.header(MessageType.EVENT_NOTIFICATION), occurrence.toTlv());
                    session.offer(report);
                    statistics.sent(store.state(), report);
                }
            }
        }
    }

    private boolean redirect(byte[] packet, Map<Integer, byte[]> metadata) {
        return dispatcher.redirectToMaster(packet, metadata);
    }

    private static FeState initialState(FeOptions options) {
        Draft draft = new Draft(FeState.initial(new ClassSet(options.profile(), new PluginFolder(options.plugins()))));
        try {
            CeTable.fill(draft, options.ces());
            draft.put(
                    Core.HA_MODE,
                    Value.of(options.hotStandby() ? 2 : options.ces().size() > 1 ? 1 : 0));
        } catch (Rejection impossible) {
            throw new IllegalStateException(impossible);
        }
        return draft.toState();
    }

    private static Value row(Rejection.Reason reason) {
        String message = reason.message().substring(0, Math.min(reason.message().length(), Wire.MAX_SCALAR / 8));
        return StructValue.of(
                REFUSAL,
                Value.unsigned(reason.lfb().classId()),
                Value.unsigned(reason.lfb().instanceId()),
                Value.of(reason.code()),
                Value.of(message));
    }
}
