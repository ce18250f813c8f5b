package org.forces.lfbs.regex;

import java.lang.foreign.Arena;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;

/** One LFB's use of a {@link PatternSet}. One thread at a time searches with it. */
final class Searcher implements AutoCloseable {
    /** For those of a change that was prepared and never committed. */
    private static final Cleaner FORGOTTEN = Cleaner.create();

    private static final long FIRST_SEARCH = 0;
    private static final long SECOND_SEARCH = 1;

    /** The patterns that the last search found. */
    final Hits hits;

    final PatternSet set;

    private final Window window;
    private final Collector collector;
    private final long[] seen = new long[SlowPatterns.SEEN_WORDS];
    private final long callback;
    private final Cleaner.Cleanable cleaning;
    private long scratch;

    /** Apart from the searcher, which the callback would otherwise keep alive. */
    private record Collector(Window window, Hits hits, Hits doubtful) implements Vectorscan.Listener {
        @Override
        public int matched(int id, long from, long to, int flags, long context) {
            int number = id >>> FastPatterns.NUMBER_SHIFT;
            boolean owned = window.owns(to);
            if (owned && (window.atStart || (id & FastPatterns.LOOKS_BEHIND) == 0)) {
                hits.add(number);
            } else if (owned || (id & FastPatterns.FIRST_ONLY) != 0) {
                doubtful.add(number);
            }
            return hits.isFull() || context == SECOND_SEARCH && !hasDoubts() ? 1 : 0;
        }

        boolean hasDoubts() {
            for (int i = 0; i < doubtful.size(); i++) {
                if (!hits.contains(doubtful.get(i))) {
                    return true;
                }
            }
            return false;
        }
    }

    Searcher(PatternSet.Key patterns, Window window) {
        this.window = window;
        hits = new Hits(patterns.patterns().size());
        collector = new Collector(window, hits, new Hits(patterns.patterns().size()));
        PatternSet shared = PatternSet.acquire(patterns);
        set = shared;
        FastPatterns fast = shared.fast;
        Arena arena = Arena.ofShared();
        callback = fast == null ? 0 : Vectorscan.callback(collector, arena);
        cleaning = FORGOTTEN.register(this, () -> {
            arena.close();
            shared.release();
        });
    }

    /** The thread that will search a batch calls this first. */
    void beginBatch() {
        FastPatterns fast = set.fast;
        scratch = fast == null ? 0 : fast.scratch();
    }

    /** Searches what the window holds now. */
    void search() {
        hits.clear();
        FastPatterns fast = set.fast;
        if (fast != null) {
            scan(fast.first, FIRST_SEARCH);
            if (collector.hasDoubts()) {
                scan(fast.second, SECOND_SEARCH);
            }
            collector.doubtful.clear();
        }
        set.slow.search(window, seen, hits);
        Reference.reachabilityFence(this);
    }

    @Override
    public void close() {
        cleaning.clean();
    }

    private void scan(long[] databases, long context) {
        for (long database : databases) {
            Vectorscan.scan(database, window.address, window.length, scratch, callback, context);
        }
    }
}
