package org.forces.system.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.ByteBuffer;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.forces.testing.Await;

/**
 * A steady stream of numbered IPv4 packets from host 1 to host 2, each of which must arrive once and in order. The
 * sender stays less than a ring ahead, so that a slow machine loses none.
 */
final class NumberedTraffic implements AutoCloseable {
    private static final int MOST_PACKETS = 5_000_000;
    private static final int BURST = 16;

    private final Semaphore window = new Semaphore(2_000);
    private final FutureTask<Void> sender;
    private final FutureTask<Void> receiver;
    private volatile boolean stopping;
    private volatile int arrived;

    NumberedTraffic(Wire in, Wire out) {
        sender = start(() -> {
            int number = 0;
            for (; !stopping && number < MOST_PACKETS; number++) {
                assertTrue(window.tryAcquire(60, TimeUnit.SECONDS), "packets stopped arriving");
                in.send(packet(number, false));
                if (number % BURST == 0) {
                    LockSupport.parkNanos(1_000_000);
                }
            }
            in.send(packet(number, true));
            return null;
        });
        receiver = start(() -> {
            while (true) {
                ByteBuffer frame = ByteBuffer.wrap(out.receive());
                assertEquals(arrived, frame.getInt(34), "the next packet's number");
                if (frame.get(38) != 0) {
                    return null;
                }
                arrived++;
                window.release();
            }
        });
    }

    private static byte[] packet(int number, boolean last) {
        ByteBuffer payload =
                ByteBuffer.allocate(30 + number * 31 % 1_400).putInt(number).put((byte) (last ? 1 : 0));
        return Frames.ip("10.0.2.2", 64, 253, payload.array());
    }

    private static FutureTask<Void> start(Callable<Void> work) {
        var task = new FutureTask<>(work);
        Thread.ofPlatform().daemon().start(task);
        return task;
    }

    /** Returns when more packets have come through, or throws what went wrong. */
    void awaitProgress() throws Exception {
        int before = arrived;
        Await.until("traffic", () -> arrived > before || receiver.isDone());
        if (receiver.isDone()) {
            receiver.get();
            fail("the traffic ended early");
        }
    }

    /** Stops, and checks that the last packet has arrived. */
    @Override
    public void close() throws Exception {
        stopping = true;
        window.release(BURST);
        sender.get();
        receiver.get();
    }
}
