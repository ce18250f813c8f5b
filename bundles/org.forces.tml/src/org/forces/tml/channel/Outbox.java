package org.forces.tml.channel;

import java.util.ArrayDeque;
import org.forces.tml.Channel;

/** One channel's bounded queue of messages to send. Any thread adds; the {@link Loop} drains. */
final class Outbox {
    private record Entry(byte[] message, long queuedAt) {}

    /** A snapshot of the counters. */
    record Counts(long sent, long sentBytes, int queued, long overflowed, long expired) {}

    private final Channel channel;
    private final int capacity;
    private final ArrayDeque<Entry> entries = new ArrayDeque<>();
    private int bytes;
    private boolean closed;
    private long sent;
    private long sentBytes;
    private long overflowed;
    private long expired;

    Outbox(Channel channel) {
        this.channel = channel;
        this.capacity = channel == Channel.HP ? 4 << 20 : 1 << 20;
    }

    synchronized boolean offer(byte[] message) {
        if (closed) {
            return false;
        }
        if (bytes + message.length > capacity) {
            expire();
        }
        if (bytes + message.length > capacity) {
            overflowed++;
            return false;
        }
        entries.add(new Entry(message, Loop.millis()));
        bytes += message.length;
        return true;
    }

    /** Waits for room. False if closed. */
    synchronized boolean put(byte[] message) throws InterruptedException {
        while (!closed && bytes + message.length > capacity) {
            wait();
        }
        return offer(message);
    }

    /** Writes until the link is full, the queue is empty or the quota is used. Returns what is left of the quota. */
    synchronized int drainTo(Link link, int quota) {
        expire();
        int left = quota;
        while (left > 0 && !entries.isEmpty()) {
            Entry next = entries.getFirst();
            int lifetime = channel.lifetimeMillis() == 0 ? 0 : (int) Math.max(1, remaining(next));
            if (!link.write(next.message, channel.ppid(), lifetime)) {
                break;
            }
            removeFirst();
            sent++;
            sentBytes += next.message.length;
            left--;
        }
        notifyAll();
        return left;
    }

    private void expire() {
        while (channel.lifetimeMillis() != 0 && !entries.isEmpty() && remaining(entries.getFirst()) <= 0) {
            removeFirst();
            expired++;
        }
    }

    private long remaining(Entry entry) {
        return entry.queuedAt + channel.lifetimeMillis() - Loop.millis();
    }

    private void removeFirst() {
        bytes -= entries.removeFirst().message.length;
    }

    synchronized boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Takes no more messages. Those that are queued can still be drained. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }

    synchronized void discard() {
        close();
        entries.clear();
        bytes = 0;
    }

    synchronized Counts counts() {
        expire();
        return new Counts(sent, sentBytes, entries.size(), overflowed, expired);
    }
}
