package org.forces.lfbs.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.engine.Metadata;
import org.forces.engine.Packet;
import org.forces.engine.core.Engine;
import org.forces.engine.core.Node;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.RowTable;
import org.forces.lfbs.ethernet.EtherPhyCop;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Component;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;

/** One instance in a datapath: its node in the engine, and what its constructor tied to its components. */
final class RunningLfb implements LfbSetup {
    /** The value of several components is the list of theirs. */
    private record Bound(List<Component> components, Binding binding) {
        Value in(Instance instance) {
            return components.size() == 1
                    ? instance.value(components.getFirst())
                    : ArrayValue.of(components.stream().map(instance::value).toList());
        }
    }

    /** A part of a component that the LFB keeps itself. */
    private record Live(IdPath path, Supplier<Value> reader, Runnable reset) {}

    final LfbId id;
    final Node node;

    /** What {@link #prepare} is doing now, in words; else empty. Any thread may read it. */
    volatile String work = "";

    private final LfbClass lfbClass;
    private final RedirectHandler redirects;
    private final List<Bound> bindings = new ArrayList<>();
    private final List<Live> live = new ArrayList<>();
    private @Nullable LfbContext context;
    private @Nullable Lfb lfb;
    private @Nullable Instance configured;
    private @Nullable Consumer<Packet> fromCe;

    RunningLfb(Engine engine, LfbClass lfbClass, int instanceId, LfbFactory factory, RedirectHandler redirects) {
        id = new LfbId(lfbClass.id(), instanceId);
        this.lfbClass = lfbClass;
        this.redirects = redirects;
        node = engine.newNode(lfbClass.name() + "." + Integer.toUnsignedString(instanceId), given -> {
            context = given;
            Lfb made = factory.create(this);
            lfb = made;
            return made instanceof EtherPhyCop phy ? phy.transceiver() : made;
        });
        for (String port : node.outputNames()) {
            if (lfbClass.outputs().stream().noneMatch(output -> output.name().equals(port))) {
                throw new IllegalArgumentException(lfbClass.name() + " has no output " + port);
            }
        }
    }

    @Override
    public LfbContext context() {
        return Objects.requireNonNull(context);
    }

    @Override
    public int instanceId() {
        return id.instanceId();
    }

    @Override
    public <T> void on(String component, Function<Value, T> compile, Consumer<T> setter) {
        onAny(List.of(component), values -> compile.apply(values.getFirst()), setter);
    }

    @Override
    public <T> void onAny(List<String> components, Function<List<Value>, T> compile, Consumer<T> setter) {
        bind(components, (_, after) -> {
            T compiled = compile.apply(
                    components.size() == 1 ? List.of(after) : after.asArray().values());
            return () -> setter.accept(compiled);
        });
    }

    @Override
    public <T extends RowTable> void table(String component, Supplier<T> empty, Consumer<T> setter) {
        bind(List.of(component), new TableBinding<>(empty, setter));
    }

    @Override
    public Counter counter(String path) {
        ComponentPath resolved = ComponentPath.parse(lfbClass, path);
        boolean wide = resolved.type().actual() instanceof IntType type && type.kind() == IntKind.UINT64;
        Counter counter = new Counter();
        live.add(new Live(resolved.ids(), () -> Value.of(counter.get() & (wide ? -1 : 0xFFFF_FFFFL)), counter::reset));
        return counter;
    }

    @Override
    public void live(String component, Supplier<Value> reader, Runnable reset) {
        live.add(new Live(ComponentPath.parse(lfbClass, component).ids(), reader, reset));
    }

    @Override
    public Value defaultValue(String path) {
        return Values.defaultOf(ComponentPath.parse(lfbClass, path).type());
    }

    @Override
    public boolean redirectToCe(Packet packet) {
        if (redirects.toCe(id, packet.toBytes(), packet.metadata())) {
            node.consume(packet);
            return true;
        }
        node.drop(packet, DropCause.QUEUE_FULL);
        return false;
    }

    @Override
    public void onRedirectFromCe(Consumer<Packet> handler) {
        fromCe = handler;
    }

    Optional<EtherPhyCop> asPort() {
        return lfb instanceof EtherPhyCop phy ? Optional.of(phy) : Optional.empty();
    }

    /** Adds the steps that bring the LFB to an instance's values. */
    void prepare(Instance wanted, List<Runnable> steps) throws Refusal {
        Instance old = configured;
        for (Bound bound : bindings) {
            Value before = old == null ? null : bound.in(old);
            Value after = bound.in(wanted);
            Component first = bound.components.getFirst();
            try {
                if (before == null || before != after && !before.equals(after)) {
                    work = "compiling " + node + " " + first.name()
                            + (wanted.value(first) instanceof ArrayValue table ? ", " + table.size() + " rows" : "");
                    steps.add(bound.binding.prepare(before, after));
                }
            } catch (RuntimeException refused) {
                String why = refused instanceof IllegalArgumentException ? refused.getMessage() : refused.toString();
                throw new Refusal(id, wanted.name() + ": " + first.name() + ": " + why);
            } finally {
                work = "";
            }
        }
        steps.add(() -> configured = wanted);
    }

    Optional<Value> read(int componentId) {
        Component component = lfbClass.component(componentId).orElse(null);
        Value value = null;
        for (Live part : live) {
            if (component != null && part.path.get(0) == componentId) {
                Value read = Objects.requireNonNull(part.reader.get(), "its reader gave null");
                value = part.path.size() == 1
                        ? read
                        : Values.with(
                                component.type(),
                                value == null ? Values.defaultOf(component) : value,
                                part.path.skip(1),
                                read);
            }
        }
        return Optional.ofNullable(value);
    }

    void reset(IdPath path) {
        for (Live part : live) {
            if (part.path.startsWith(path) || path.startsWith(part.path)) {
                part.reset.run();
            }
        }
    }

    boolean redirectFromCe(byte[] bytes, Map<Integer, byte[]> metadata) {
        Consumer<Packet> handler = fromCe;
        return handler != null
                && bytes.length <= Packet.MAX_LENGTH
                && node.post(() -> {
                    Packet packet = node.allocate(bytes.length);
                    if (packet != null) {
                        packet.write(0, bytes, 0, bytes.length);
                        metadata.forEach((metadataId, value) -> set(packet, Metadata.find(metadataId), value));
                        handler.accept(packet);
                    }
                });
    }

    /** Metadata that no loaded LFB knows could not be read by any, and is left out. */
    private static void set(Packet packet, @Nullable Metadata kind, byte[] value) {
        long high = 0;
        long low = 0;
        for (byte each : value) {
            high = high << 8 | low >>> 56;
            low = low << 8 | each & 0xFF;
        }
        if (kind != null) {
            packet.set(kind, high, low);
        }
    }

    private void bind(List<String> names, Binding binding) {
        List<Component> components = names.stream()
                .map(name -> lfbClass.component(name)
                        .orElseThrow(() -> new IllegalArgumentException(lfbClass.name() + " has no " + name)))
                .toList();
        bindings.add(new Bound(components, binding));
    }
}
