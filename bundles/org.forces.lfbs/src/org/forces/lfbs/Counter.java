package org.forces.lfbs;

/** A statistic. Only its LFB adds to it; it wraps at the size of its component's type when read. */
public final class Counter {
    private long value;

    public void increment() {
        value++;
    }

    public void add(long amount) {
        value += amount;
    }

    public long get() {
        return value;
    }

    public void reset() {
        value = 0;
    }
}
