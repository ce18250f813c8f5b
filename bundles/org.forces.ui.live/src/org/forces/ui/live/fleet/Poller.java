package org.forces.ui.live.fleet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Refusal;
import org.forces.ce.access.Target;
import org.forces.ce.deploy.Topology;
import org.forces.ce.runtime.Counters;
import org.forces.ce.runtime.FeRuntime;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.LfbClass;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.overlay.Output;
import org.forces.ui.overlay.Traffic;

/** Keeps reading an FE's LFBs and counters on a worker thread, and subscribes to the events of new LFBs. */
final class Poller {
    record Reading(
            List<LiveLfb> lfbs,
            Map<Output, Traffic> links,
            Map<String, Traffic> drops,
            Map<String, Map<String, Long>> causes) {}

    private record Cause(String lfb, String why) {}

    private static final long WATCHED_MILLIS = 500;
    private static final long IDLE_MILLIS = 5000;

    private final Fe fe;
    private final Job job = Background.quiet("Reading an FE", this::poll);
    private final Tally<Output> links = new Tally<>();
    private final Tally<String> drops = new Tally<>();
    private final Tally<Cause> causes = new Tally<>();
    private final Set<List<Object>> subscribed = new HashSet<>();

    Poller(Fe fe) {
        this.fe = fe;
    }

    void soon() {
        job.wakeUp();
        job.schedule();
    }

    synchronized void zero() throws CeException {
        count(fe.association());
        links.zero();
        drops.zero();
        causes.zero();
    }

    private synchronized void poll() {
        long start = System.nanoTime();
        try {
            Association association = fe.association();
            Catalog catalog = fe.catalog();
            Topology topology = Topology.read(association, catalog, Progress.NONE);
            List<LiveLfb> lfbs = topology.lfbs().stream()
                    .map(id -> new LiveLfb(
                            fe,
                            id,
                            id.isCore() ? catalog.className(id.classId()) : topology.name(id),
                            catalog.lfbClass(id.classId())))
                    .toList();
            subscribe(association, lfbs);
            if (topology.has(LfbId.RUNTIME) && fe.design().isPresent()) {
                count(association);
            }
            Reading reading = new Reading(lfbs, links.traffic(), drops.traffic(), causes());
            Ui.later(() -> fe.read(reading));
        } catch (CeException e) {
            // A lost FE is reported by its association; one that is only busy is asked again.
        }
        if (fe.isAssociated()) {
            long spent = (System.nanoTime() - start) / 1_000_000;
            job.schedule(Math.max(fe.design().isPresent() ? WATCHED_MILLIS : IDLE_MILLIS, 2 * spent));
        }
    }

    private void count(Association association) throws CeException {
        Counters counters = new FeRuntime(association, fe.catalog()).counters();
        links.update(counters.links().stream()
                .collect(Collectors.toMap(
                        count -> Output.of(count.link().from()), Counters.LinkCount::packets, Long::sum)));
        drops.update(counters.drops().stream()
                .collect(Collectors.toMap(Counters.DropCount::lfb, Counters.DropCount::packets, Long::sum)));
        Map<Cause, Long> counts = new HashMap<>();
        for (Counters.DropCount drop : counters.drops()) {
            Cause rest = new Cause(drop.lfb(), drop.cause());
            counts.put(rest, drop.packets());
            drop.reasons().forEach((reason, packets) -> {
                counts.put(new Cause(drop.lfb(), reason), packets);
                counts.merge(rest, -packets, Long::sum);
            });
        }
        causes.update(counts);
    }

    private Map<String, Map<String, Long>> causes() {
        Map<String, Map<String, Long>> byLfb = new HashMap<>();
        causes.traffic().forEach((cause, traffic) -> {
            if (traffic.packets() > 0) {
                byLfb.computeIfAbsent(cause.lfb(), _ -> new TreeMap<>()).put(cause.why(), traffic.packets());
            }
        });
        return byLfb;
    }

    /** A subscription lasts only as long as its association and its instance. */
    private void subscribe(Association association, List<LiveLfb> lfbs) throws CeException {
        subscribed.retainAll(
                lfbs.stream().map(lfb -> List.of(association, lfb.id())).collect(Collectors.toSet()));
        for (LiveLfb lfb : lfbs) {
            if (lfb.lfbClass().isPresent() && subscribed.add(List.of(association, lfb.id()))) {
                LfbClass type = lfb.lfbClass().get();
                for (EventDef event : type.events()) {
                    try {
                        new Components(association)
                                .subscribe(Target.of(type, lfb.id().instanceId()), event, Map.of());
                    } catch (Refusal e) {
                        // An FE need not support every event of a class.
                    }
                }
            }
        }
    }
}
