package org.forces.lfbs.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The subset construction, within a budget: an automaton can be exponentially larger than its patterns. */
final class AutomatonBuilder {
    private static final int MAX_STATES = 4096;
    private static final long MAX_STEPS = 10_000_000;

    /** A state of the nondeterministic automaton: it takes a byte, forks, or says that a pattern has matched. */
    private record Point(@Nullable BitSet takes, List<Integer> next, int matched) {}

    private final List<Point> points = new ArrayList<>();

    // For all the automata of one LFB: 16 MiB of tables, and a few seconds.
    private int entriesLeft = 4 << 20;
    private long stepsLeft = 5 * MAX_STEPS;

    /** An automaton that finds the shapes of some patterns, or null if it would cost too much. */
    @Nullable
    Automaton build(List<Expression> patterns) {
        return build(patterns, UnaryOperator.identity());
    }

    /** An automaton that finds at least what a pattern matches, or null if even that would cost too much. */
    @Nullable
    Automaton buildLoosely(Expression pattern) {
        return build(List.of(pattern), Shape::uncounted);
    }

    private @Nullable Automaton build(List<Expression> patterns, UnaryOperator<Shape> loosen) {
        boolean hopeless = patterns.size() > 1
                && patterns.stream().mapToInt(each -> each.shape.size()).sum() > MAX_STATES;
        if (hopeless || stepsLeft <= 0 || patterns.stream().anyMatch(each -> each.shape.matchesEmpty())) {
            return null;
        }
        points.clear();
        BitSet start = new BitSet();
        for (Expression each : patterns) {
            close(compile(loosen.apply(each.shape), add(new Point(null, List.of(), each.number))), start);
        }
        return determinize(start);
    }

    private int add(Point point) {
        stepsLeft--;
        points.add(point);
        return points.size() - 1;
    }

    /** Adds the points of a shape that leads to {@code then}, and returns the first. */
    private int compile(Shape shape, int then) {
        return switch (shape) {
            case Shape.Bytes(BitSet members) -> add(new Point(members, List.of(then), -1));
            case Shape.Choice(var parts) ->
                add(new Point(
                        null, parts.stream().map(part -> compile(part, then)).toList(), -1));
            case Shape.Sequence(var parts) -> {
                int first = then;
                for (Shape part : parts.reversed()) {
                    first = compile(part, first);
                }
                yield first;
            }
            case Shape.Repeat repeat -> compileRepeat(repeat, then);
        };
    }

    private int compileRepeat(Shape.Repeat repeat, int then) {
        int first = then;
        int required = repeat.least();
        if (repeat.most() == Shape.MANY) {
            int loop = add(new Point(null, new ArrayList<>(List.of(then)), -1));
            int body = compile(repeat.part(), loop);
            points.get(loop).next.add(body);
            first = required-- > 0 ? body : loop;
        } else {
            for (int i = required; i < repeat.most(); i++) {
                first = add(new Point(null, List.of(compile(repeat.part(), first), then), -1));
            }
        }
        for (int i = 0; i < required; i++) {
            first = compile(repeat.part(), first);
        }
        return first;
    }

    /** Adds a point, and all that it leads to without taking a byte. */
    private void close(int first, BitSet reached) {
        Deque<Integer> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            int index = open.pop();
            stepsLeft--;
            if (!reached.get(index)) {
                reached.set(index);
                if (points.get(index).takes == null) {
                    open.addAll(points.get(index).next);
                }
            }
        }
    }

    /** A match may begin anywhere, so every state holds the start's points. They are left out, and stepped once. */
    private @Nullable Automaton determinize(BitSet start) {
        long floor = Math.max(0, stepsLeft - MAX_STEPS);
        int[] alike = firstAlike();
        int[] samples =
                IntStream.range(0, 256).filter(value -> alike[value] == value).toArray();
        List<BitSet> begun = IntStream.of(samples)
                .mapToObj(value -> step(start, value, new BitSet()))
                .toList();
        List<BitSet> states = new ArrayList<>(List.of(new BitSet()));
        Map<BitSet, Integer> numbers = new HashMap<>(Map.of(states.getFirst(), 0));
        IntStream.Builder table = IntStream.builder();
        for (int state = 0; state < states.size(); state++) {
            for (int column = 0; column < samples.length; column++) {
                if (states.size() > Math.min(MAX_STATES, entriesLeft / samples.length) || stepsLeft < floor) {
                    return null;
                }
                BitSet reached = step(states.get(state), samples[column], (BitSet)
                        begun.get(column).clone());
                int entry = entry(reached, states, numbers);
                table.add(entry < 0 ? entry : entry * samples.length);
            }
        }
        entriesLeft -= states.size() * samples.length;
        int[] columnOf = IntStream.of(alike)
                .map(value -> Arrays.binarySearch(samples, value))
                .toArray();
        return new Automaton(columnOf, samples.length, table.build().toArray());
    }

    private BitSet step(BitSet from, int value, BitSet to) {
        stepsLeft -= points.size() / 1024;
        for (int index = from.nextSetBit(0); index >= 0; index = from.nextSetBit(index + 1)) {
            stepsLeft--;
            BitSet takes = points.get(index).takes;
            if (takes != null && takes.get(value)) {
                close(points.get(index).next.getFirst(), to);
            }
        }
        return to;
    }

    /** The number of a state, which is added if it is new; or the complement of a pattern that has matched in it. */
    private int entry(BitSet state, List<BitSet> states, Map<BitSet, Integer> numbers) {
        for (int index = state.nextSetBit(0); index >= 0; index = state.nextSetBit(index + 1)) {
            if (points.get(index).matched >= 0) {
                return ~points.get(index).matched;
            }
        }
        return numbers.computeIfAbsent(state, _ -> {
            states.add(state);
            return states.size() - 1;
        });
    }

    /** For each byte, the lowest one that no pattern tells from it. */
    private int[] firstAlike() {
        int[] alike = new int[256];
        for (BitSet takes : points.stream()
                .map(Point::takes)
                .filter(Objects::nonNull)
                .distinct()
                .toList()) {
            Map<Integer, Integer> first = new HashMap<>();
            for (int value = 0; value < 256; value++) {
                int key = 2 * alike[value] + (takes.get(value) ? 1 : 0);
                alike[value] = first.merge(key, value, Math::min);
            }
            stepsLeft -= 256;
        }
        return alike;
    }
}
