package org.forces.cli.ce;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.CeListener;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Notification;
import org.forces.ce.access.Refusal;
import org.forces.ce.access.Target;
import org.forces.ce.deploy.Topology;
import org.forces.cli.JsonOutput;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.EventDef;
import org.forces.model.typed.Notation;
import org.forces.model.value.Value;
import org.forces.protocol.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forces watch}. It outlasts its FE: when that comes back, it subscribes again. */
@Command(name = "watch", description = "Print an FE's events, or a component's value whenever it changes.")
public final class WatchCommand extends OneFeCommand {
    private static final int BACKLOG = 4096;
    private static final long POLL_MILLIS = 100;

    @Parameters(index = "0", arity = "0..1", paramLabel = "CLASS.INSTANCE", description = "The LFB. Default: all.")
    private String lfb = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "EVENT|PATH",
            description = "An event or a component. Default: all events.")
    private String what = "";

    @Option(names = "--interval", paramLabel = "SECONDS", description = "How often a component is read. Default: 1.")
    private double interval = 1;

    @Mixin
    private final EventFilters filters = new EventFilters();

    @Mixin
    private final Until until = new Until();

    private final BlockingQueue<Notification> arrived = new LinkedBlockingQueue<>(BACKLOG);
    private final ObjectNode document = JsonOutput.object();
    private final ArrayNode events = document.putArray("events");
    private long printed;
    private long nextReading = System.nanoTime();
    private Optional<Value> lastValue = Optional.empty();

    @Override
    protected int run() throws IOException, InterruptedException {
        int feId = feId();
        until.check(json);
        Catalog catalog = libraries.catalog();
        Optional<Target> instance = lfb.isBlank() ? Optional.empty() : Optional.of(Target.parse(catalog, lfb));
        Optional<Target> polled = instance.filter(target ->
                        !what.isBlank() && target.lfbClass().event(what).isEmpty())
                .map(target -> target.resolve(what));
        try (Controller controller = ce.listen(collector(feId, catalog))) {
            Association current = ce.await(controller, feId);
            begin(current, catalog, instance, polled);
            until.start();
            while (!until.isReached(printed)) {
                Association now = controller.find(feId).orElse(current);
                try {
                    if (now != current) {
                        current = now;
                        begin(now, catalog, instance, polled);
                    } else if (polled.isPresent() && now.isOpen()) {
                        poll(now, polled.get());
                    }
                } catch (CeException e) {
                    System.err.println(e.getMessage());
                }
                Optional.ofNullable(arrived.poll(POLL_MILLIS, TimeUnit.MILLISECONDS))
                        .ifPresent(this::show);
            }
        }
        print(document);
        return 0;
    }

    private CeListener collector(int feId, Catalog catalog) {
        return new CeListener() {
            @Override
            public void notified(Association from, Message message) {
                if (from.feId() == feId
                        && !Notification.of(message, catalog).stream().allMatch(arrived::offer)) {
                    System.err.println("Events come faster than they can be printed; some are left out");
                }
            }

            @Override
            public void lost(Association from, String reason) {
                if (from.feId() == feId && !from.wasClosedHere()) {
                    System.err.println("Lost " + from + ": " + reason + "; waiting for it to return");
                }
            }
        };
    }

    private void begin(Association association, Catalog catalog, Optional<Target> instance, Optional<Target> polled)
            throws CeException {
        if (polled.isPresent()) {
            new Components(association).get(polled.get());
            System.err.println("Watching " + polled.get() + " on " + association);
            return;
        }
        List<Target> lfbs = instance.isPresent()
                ? List.of(instance.get())
                : Topology.read(association, catalog, Progress.NONE).lfbs().stream()
                        .flatMap(id ->
                                catalog.lfbClass(id.classId()).map(type -> Target.of(type, id.instanceId())).stream())
                        .toList();
        int subscribed = 0;
        for (Target target : lfbs) {
            for (EventDef event : what.isBlank()
                    ? target.lfbClass().events()
                    : target.lfbClass().event(what).stream().toList()) {
                subscribed += subscribe(association, target, event, instance.isPresent()) ? 1 : 0;
            }
        }
        if (subscribed == 0) {
            throw CeException.refused(
                    (lfb.isBlank() ? association : lfb) + " has no events; name a component to watch its value");
        }
        System.err.println("Watching " + count(subscribed, "event") + " on " + association);
    }

    private boolean subscribe(Association association, Target target, EventDef event, boolean required)
            throws CeException {
        try {
            new Components(association).subscribe(target, event, filters.byName());
            return true;
        } catch (Refusal e) {
            if (required) {
                throw e;
            }
            System.err.println(e.getMessage());
            return false;
        }
    }

    private void poll(Association association, Target target) throws CeException {
        if (System.nanoTime() - nextReading >= 0) {
            nextReading = System.nanoTime()
                    + CeOptions.seconds("--interval", interval).toNanos();
            Optional<Value> value = new Components(association).find(target);
            if (!value.equals(lastValue)) {
                lastValue = value;
                show(new Notification(
                        Target.of(target.lfbClass(), target.instanceId()).toString(),
                        target.path().text(),
                        value.map(now -> Notation.toJson(target.type(), now)).orElse("null")));
            }
        }
    }

    private void show(Notification event) {
        printed++;
        String time =
                Instant.now().truncatedTo(java.time.temporal.ChronoUnit.MILLIS).toString();
        say(time + " " + event);
        if (json.wanted()) {
            events.addObject()
                    .put("time", time)
                    .put("lfb", event.lfb())
                    .put("name", event.event())
                    .putRawValue("value", new RawValue(event.report()));
        }
    }
}
