package org.forces.ui.live.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.forces.ce.CeException;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.access.Write;
import org.forces.model.schema.Access;
import org.forces.model.schema.Component;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.live.fleet.LiveLfb;
import org.forces.ui.properties.Form;
import org.forces.ui.properties.Sheet;
import org.forces.ui.properties.ValueStore;

/** The values of an LFB on an FE, read again and again while they are shown. A change is sent at once. */
final class LiveSheet implements Sheet, ValueStore {
    private static final long REFRESH_MILLIS = 700;

    private final LiveLfb lfb;
    private final Job reader = Background.quiet("Reading an LFB", this::read);
    private final Map<IdPath, String> refusals = new HashMap<>();
    private Optional<StructValue> values = Optional.empty();
    private String failure = "";
    private Runnable changed = () -> {};
    private volatile boolean watched;

    LiveSheet(LiveLfb lfb) {
        this.lfb = lfb;
    }

    @Override
    public Object key() {
        return lfb;
    }

    @Override
    public void fill(Form form) {
        form.title(() -> lfb.name() + " on " + lfb.fe() + "  ·  live");
        form.note(() -> lfb.lfbClass().isEmpty()
                ? "No loaded library defines class "
                        + Integer.toUnsignedString(lfb.id().classId()) + "."
                : "A change here goes to the FE at once, and not into the design.");
        form.error(() -> failure);
        lfb.lfbClass()
                .ifPresent(type -> form.components(
                        type,
                        type.struct().fields().stream()
                                .filter(field -> field.access().readable())
                                .toList(),
                        this));
    }

    @Override
    public Runnable watch(Runnable listener) {
        changed = listener;
        watched = lfb.lfbClass().isPresent();
        reader.schedule();
        return () -> {
            watched = false;
            changed = () -> {};
        };
    }

    /** On a worker thread. */
    private void read() {
        if (!watched) {
            return;
        }
        long start = System.nanoTime();
        try {
            StructValue now = new Components(lfb.fe().association())
                    .getInstance(
                            Target.of(lfb.lfbClass().orElseThrow(), lfb.id().instanceId()));
            Ui.later(() -> show(Optional.of(now), ""));
        } catch (CeException e) {
            Ui.later(() -> show(values, Ui.reason(e)));
        }
        // A large table is read seldom enough to leave the association free for other work.
        reader.schedule(Math.max(REFRESH_MILLIS, 10 * (System.nanoTime() - start) / 1_000_000));
    }

    private void show(Optional<StructValue> now, String why) {
        values = now;
        failure = why;
        changed.run();
    }

    @Override
    public Optional<Value> get(ComponentPath path) {
        return values.flatMap(all -> Values.get(all, path.ids()));
    }

    @Override
    public void set(ComponentPath path, Value value) {
        send(path, new Write.Replace(target(path), value));
    }

    @Override
    public void removeRows(ComponentPath table, List<Integer> indexes) {
        send(table, new Write.DeleteRows(target(table), indexes));
    }

    @Override
    public boolean isSet(ComponentPath path) {
        boolean resettable = path.access().writable() || path.access() == Access.READ_RESET;
        return resettable
                && !lfb.id().isCore()
                && path.ids().size() == 1
                && get(path).filter(value -> !value.equals(defaultOf(path))).isPresent();
    }

    @Override
    public void reset(ComponentPath path) {
        set(path, defaultOf(path));
    }

    @Override
    public String error(ComponentPath path) {
        return refusals.entrySet().stream()
                .filter(each -> each.getKey().startsWith(path.ids()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    private Value defaultOf(ComponentPath path) {
        Component component = lfb.lfbClass()
                .flatMap(type -> type.component(path.ids().get(0)))
                .orElseThrow();
        return Values.defaultOf(component);
    }

    private Target target(ComponentPath path) {
        return new Target(lfb.lfbClass().orElseThrow(), lfb.id().instanceId(), path);
    }

    private void send(ComponentPath path, Write write) {
        refusals.clear();
        Background.run(
                "Setting " + path,
                _ -> {
                    new Components(lfb.fe().association()).apply(List.of(write));
                    return lfb.fe();
                },
                fe -> {
                    reader.wakeUp();
                    fe.refresh();
                },
                refusal -> {
                    refusals.put(path.ids(), Ui.reason(refusal));
                    changed.run();
                });
    }
}
