package org.forces.lfbs;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.forces.engine.LfbContext;
import org.forces.engine.Packet;
import org.forces.model.value.Value;

/**
 * What an LFB's constructor uses to tie its fields to its components, by their names in the definition.
 *
 * <p>Setters and resets run while no packet is under way, so the fields need no locks. A setter is called before the
 * first packet, with the default if nothing was set, and after that whenever the value changes. An alias gives its
 * target's value. Events need no code: the FE watches the components that they name.
 *
 * @noimplement
 */
public interface LfbSetup {
    LfbContext context();

    int instanceId();

    /** Follows a component whose value needs no work. */
    default void on(String component, Consumer<Value> setter) {
        on(component, Function.identity(), setter);
    }

    /**
     * Follows a component whose value must be checked or compiled. That is done aside, while packets flow, and refuses
     * the whole change by throwing {@link IllegalArgumentException}. The setter must not throw.
     */
    <T> void on(String component, Function<Value, T> compile, Consumer<T> setter);

    /** The same for components that are compiled together: a change to any of them gives the values of all. */
    <T> void onAny(List<String> components, Function<List<Value>, T> compile, Consumer<T> setter);

    /** Follows an array that may be large. A few rows are changed in place; for many, a new table is filled aside. */
    <T extends RowTable> void table(String component, Supplier<T> empty, Consumer<T> setter);

    /** A counter that is a component or a field of one, such as {@code MACInStats.NumPacketsDropped}. */
    Counter counter(String path);

    /** Gives a read-only component or a capability. The control thread calls the supplier while packets flow. */
    default void live(String component, Supplier<Value> reader) {
        live(component, reader, () -> {});
    }

    /** Gives a read-reset component. */
    void live(String component, Supplier<Value> reader, Runnable reset);

    /** The default of what lies at a path, such as a row {@code Stats[0]}: the start of a struct that is reported. */
    Value defaultValue(String path);

    /** Ends a packet's path by sending it and its metadata to the CE; or, returning false, by dropping it. */
    boolean redirectToCe(Packet packet);

    /** Takes the packets that the CE redirects to this instance. The handler must send or drop each. */
    void onRedirectFromCe(Consumer<Packet> handler);
}
