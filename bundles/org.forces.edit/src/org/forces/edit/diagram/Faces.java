package org.forces.edit.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.forces.edit.diagram.Socket.State;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Instance;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Port;
import org.forces.validation.topology.Classes;

/** Makes the faces of LFBs. A group port shows the indices that are linked, and one more. */
public final class Faces {
    /** The family of Splitters and Mergers. */
    public static final int PARALLEL = 2;

    private static final int DROPPING = 4;
    private static final int[] OTHER_FAMILIES = {6, 1, 3, 5, 0};

    private final Map<Port, Boolean> exceptions = new IdentityHashMap<>();
    private final Map<LfbClass, Integer> families = new HashMap<>();

    /** The face of an LFB that has no links yet. */
    public static Face unlinked(String name, LfbClass lfbClass) {
        return new Faces().of(Instance.of(name, lfbClass, 1), List.of(), List.of());
    }

    /** Classes share a hue if their names begin with the same word, such as Ether, or extend the same library. */
    public static int family(LfbClass lfbClass) {
        return switch (Classes.role(lfbClass)) {
            case SPLITTER, MERGER -> PARALLEL;
            case DROP -> DROPPING;
            default -> {
                String name = lfbClass.name();
                String word = name.startsWith("Ext-") ? lfbClass.library() : name.split("(?<=[a-z])(?=[A-Z0-9])")[0];
                yield OTHER_FAMILIES[Math.floorMod(word.hashCode(), OTHER_FAMILIES.length)];
            }
        };
    }

    /** The face of an LFB, given the ends of the links that enter and leave it. */
    public Face of(Instance lfb, List<Endpoint> entering, List<Endpoint> leaving) {
        Optional<LfbClass> known = lfb.lfbClass();
        State strays = known.isPresent() ? State.UNKNOWN : State.LINKED;
        return new Face(
                lfb.name(),
                lfb.className(),
                known.map(each -> families.computeIfAbsent(each, Faces::family)).orElse(Face.UNKNOWN_CLASS),
                side(known.map(LfbClass::inputs).orElse(List.of()), entering, true, strays),
                side(known.map(LfbClass::outputs).orElse(List.of()), leaving, false, strays));
    }

    private List<Socket> side(List<Port> ports, List<Endpoint> ends, boolean input, State strays) {
        List<Socket> sockets = new ArrayList<>();
        List<Endpoint> unmatched = new ArrayList<>(ends);
        for (Port port : ports) {
            Predicate<Endpoint> here =
                    end -> end.port().equalsIgnoreCase(port.name()) && (port.group() || end.index() == 0);
            SortedMap<Integer, State> states = new TreeMap<>(Integer::compareUnsigned);
            unmatched.stream().filter(here).forEach(end -> states.put(end.index(), State.LINKED));
            unmatched.removeIf(here);
            if (states.isEmpty()) {
                states.put(0, State.FREE);
            } else if (port.group()) {
                states.put(
                        IntStream.iterate(0, i -> i + 1)
                                .dropWhile(states::containsKey)
                                .findFirst()
                                .orElseThrow(),
                        State.SPARE);
            }
            boolean exception = input
                    ? port.name().equals(Classes.INVALID_IN)
                    : exceptions.computeIfAbsent(port, Classes::isException);
            states.forEach((index, state) ->
                    sockets.add(new Socket(port.name(), index, port.group(), input, exception, state)));
        }
        unmatched.stream()
                .map(end -> new Socket(end.port(), end.index(), end.indexed(), input, false, strays))
                .distinct()
                .forEach(sockets::add);
        return List.copyOf(sockets);
    }
}
