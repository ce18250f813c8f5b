package org.forces.lfbs.regex;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.value.ValueException;
import org.forces.patterns.PatternList;
import org.forces.patterns.Shape;
import org.forces.patterns.Syntax;

/** Compiled patterns. All the LFBs of a process that have equal patterns share one. Any thread may call. */
final class PatternSet {
    private static final Logger LOG = System.getLogger(PatternSet.class.getName());
    private static final AtomicBoolean ABSENCE_TOLD = new AtomicBoolean();
    private static final int MOST_NAMED = 10;

    /** Both compilers recurse, and one in native code would take the process down. */
    private static final long COMPILER_STACK = 256L << 20;

    private static final Map<Key, Shared> IN_USE = new HashMap<>();

    /** @param vectorscan whether to use that where it is present */
    record Key(List<String> patterns, Syntax syntax, boolean vectorscan) {}

    private static final class Shared {
        final CompletableFuture<PatternSet> set;
        int users;

        Shared(Key key) {
            set = CompletableFuture.supplyAsync(
                    () -> new PatternSet(key),
                    Thread.ofPlatform().name("forces-patterns").daemon().stackSize(COMPILER_STACK)::start);
        }
    }

    final @Nullable FastPatterns fast;
    final SlowPatterns slow;

    /** No match is longer, so no more overlap is needed. */
    final int longestMatch;

    private final Key key;

    private PatternSet(Key key) {
        this.key = key;
        PatternList list = PatternList.read(key.patterns, key.syntax);
        list.tooLarge()
                .or(() -> list.faults().entrySet().stream()
                        .map(fault -> "bad pattern " + quote(fault.getKey()) + ": " + fault.getValue())
                        .findFirst())
                .ifPresent(why -> {
                    throw new IllegalArgumentException(why);
                });
        List<Shape> shapes = list.shapes();
        longestMatch = shapes.stream().mapToInt(Shape::longest).max().orElse(0);
        FastPatterns compiled =
                key.vectorscan && !shapes.isEmpty() && Vectorscan.isPresent() ? new FastPatterns(shapes) : null;
        fast = compiled;
        if (compiled != null) {
            slow = new SlowPatterns(shapes, compiled.refused.keySet());
            warnOfSlow(compiled.refused);
        } else {
            slow = new SlowPatterns(
                    shapes, IntStream.range(0, shapes.size()).boxed().toList());
            if (key.vectorscan && !shapes.isEmpty() && !ABSENCE_TOLD.getAndSet(true)) {
                LOG.log(
                        Level.WARNING,
                        "Vectorscan is not installed, so Ext-Regex uses RE2/J, which is slow;"
                                + " on Debian and Ubuntu, install libvectorscan5");
            }
        }
    }

    /**
     * Compiles the patterns, or waits for the thread that does. The caller must {@link #release} them.
     *
     * @throws IllegalArgumentException for a bad pattern
     */
    static PatternSet acquire(Key key) {
        Shared shared;
        synchronized (IN_USE) {
            shared = IN_USE.computeIfAbsent(key, Shared::new);
            shared.users++;
        }
        try {
            return shared.set.join();
        } catch (CompletionException failure) {
            leave(key);
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    void release() {
        FastPatterns compiled = fast;
        if (leave(key) && compiled != null) {
            compiled.free();
        }
    }

    /** Says whether that was the last user. */
    private static boolean leave(Key key) {
        synchronized (IN_USE) {
            return IN_USE.computeIfPresent(key, (_, shared) -> --shared.users == 0 ? null : shared) == null;
        }
    }

    private void warnOfSlow(Map<Integer, String> refused) {
        refused.entrySet().stream()
                .limit(MOST_NAMED)
                .forEach(each -> LOG.log(
                        Level.WARNING,
                        "the pattern " + quote(each.getKey()) + " is slow, since Vectorscan leaves it to RE2/J: "
                                + each.getValue()));
        if (refused.size() > MOST_NAMED) {
            LOG.log(Level.WARNING, (refused.size() - MOST_NAMED) + " more patterns are slow");
        }
    }

    private String quote(int number) {
        return ValueException.quote(key.patterns.get(number));
    }
}
