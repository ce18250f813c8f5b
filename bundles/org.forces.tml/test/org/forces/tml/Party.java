package org.forces.tml;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A handler that keeps what happens, for a test to wait for. */
public class Party implements ConnectionHandler {
    public final BlockingQueue<Connection> opened = new LinkedBlockingQueue<>();
    public final BlockingQueue<byte[]> received = new LinkedBlockingQueue<>();
    public final BlockingQueue<String> closed = new LinkedBlockingQueue<>();
    private volatile CompletableFuture<Void> gate = CompletableFuture.completedFuture(null);

    /** Makes a party that sends every message back. */
    public static Party echo() {
        return new Party() {
            @Override
            public void received(Connection connection, byte[] message) {
                try {
                    connection.send(message);
                } catch (TmlException e) {
                    closed.add(e.getMessage());
                }
            }
        };
    }

    /** Stops taking messages after the next one, like an overloaded element. */
    public void stall() {
        gate = new CompletableFuture<>();
    }

    public void resume() {
        gate.complete(null);
    }

    @Override
    public void opened(Connection connection) {
        opened.add(connection);
    }

    @Override
    public void received(Connection connection, byte[] message) {
        CompletableFuture<Void> now = gate;
        received.add(message);
        now.join();
    }

    @Override
    public void closed(Connection connection, String reason) {
        closed.add(reason);
    }

    public Connection connection() {
        return next(opened, "a connection");
    }

    public byte[] message() {
        return next(received, "a message");
    }

    public String closing() {
        return next(closed, "the connection to end");
    }

    private <T> T next(BlockingQueue<T> queue, String what) {
        try {
            T next = queue.poll(90, TimeUnit.SECONDS);
            assertNotNull(next, () -> "gave up waiting for " + what + "; closed: " + closed);
            return next;
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
