package org.forces.ui.live.journal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The newest entries of a log. Routine ones have a bound of their own, so that they push out no others. Any thread. */
public final class Journal {
    public static final Journal MESSAGES = new Journal();
    public static final Journal EVENTS = new Journal();

    /** A message can be 256 kB, so this also bounds the memory. */
    private static final int MOST_ENTRIES = 300;

    private final Deque<Entry> all = new ArrayDeque<>();
    private final Deque<Entry> notable = new ArrayDeque<>();

    private Journal() {}

    /** An entry is routine if it is a heartbeat, or only part of the Studio's own watching. */
    public synchronized void add(Entry entry, boolean routine) {
        keep(all, entry);
        if (!routine) {
            keep(notable, entry);
        }
    }

    private static void keep(Deque<Entry> entries, Entry entry) {
        entries.addLast(entry);
        if (entries.size() > MOST_ENTRIES) {
            entries.removeFirst();
        }
    }

    /** Oldest first. */
    public synchronized List<Entry> entries(boolean withRoutine) {
        return List.copyOf(withRoutine ? all : notable);
    }

    public synchronized void clear() {
        all.clear();
        notable.clear();
    }
}
