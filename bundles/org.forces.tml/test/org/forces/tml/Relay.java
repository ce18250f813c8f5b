package org.forces.tml;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Arrays;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** A loopback UDP path for one FE that loses a seeded share of its datagrams, or all of them. */
final class Relay implements AutoCloseable {
    final AtomicInteger lost = new AtomicInteger();
    final Queue<byte[]> carried = new ConcurrentLinkedQueue<>();
    volatile double loss;
    volatile int delayMillis;
    private final ScheduledExecutorService later = Executors.newSingleThreadScheduledExecutor();
    private final DatagramSocket front;
    private final Map<SocketAddress, DatagramSocket> backs = new ConcurrentHashMap<>();
    private final Random random = new Random(5811);
    private final InetSocketAddress ce;

    Relay(Endpoint target) throws IOException {
        this(target, 0, 0);
    }

    /** Path N to a multi-homed CE, at 127.0.0.(N+1). As on a real network, the CE sees the FE's same port on each. */
    Relay(Endpoint target, int path, int port) throws IOException {
        ce = new InetSocketAddress(target.resolve().get(path), target.udpPort().orElseThrow());
        InetAddress own = InetAddress.ofLiteral("127.0.0." + (path + 1));
        front = open(own, port);
        pump(front, packet -> {
            SocketAddress fe = packet.getSocketAddress();
            if (!backs.containsKey(fe)) {
                DatagramSocket back = open(own, target.hosts().size() == 1 ? 0 : 10_000 + packet.getPort() % 20_000);
                backs.put(fe, back);
                pump(back, reply -> forward(front, reply, fe));
            }
            forward(backs.get(fe), packet, ce);
        });
    }

    private interface Step {
        void take(DatagramPacket packet) throws IOException;
    }

    private static DatagramSocket open(InetAddress address, int port) throws IOException {
        var socket = new DatagramSocket(port, address);
        socket.setReceiveBufferSize(1 << 20);
        return socket;
    }

    private static void pump(DatagramSocket socket, Step step) {
        Thread.ofPlatform().daemon().start(() -> {
            while (!socket.isClosed()) {
                try {
                    var packet = new DatagramPacket(new byte[1 << 16], 1 << 16);
                    socket.receive(packet);
                    step.take(packet);
                } catch (IOException | RejectedExecutionException e) {
                    return;
                }
            }
        });
    }

    private void forward(DatagramSocket by, DatagramPacket packet, SocketAddress to) throws IOException {
        if (random.nextDouble() < loss) {
            lost.incrementAndGet();
        } else {
            carried.add(Arrays.copyOf(packet.getData(), packet.getLength()));
            packet.setSocketAddress(to);
            later.schedule(
                    () -> {
                        by.send(packet);
                        return null;
                    },
                    delayMillis,
                    TimeUnit.MILLISECONDS);
        }
    }

    /** Sends the CE a datagram as if the path had made it. */
    void deliverToCe(byte[] datagram) throws IOException {
        for (DatagramSocket back : backs.values()) {
            back.send(new DatagramPacket(datagram, datagram.length, ce));
        }
    }

    Endpoint endpoint() {
        return Endpoint.loopback(front.getLocalPort());
    }

    @Override
    public void close() {
        front.close();
        backs.values().forEach(DatagramSocket::close);
        later.shutdownNow();
    }
}
