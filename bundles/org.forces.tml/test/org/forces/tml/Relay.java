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
import java.util.concurrent.atomic.AtomicInteger;

/** A loopback UDP path for one FE that loses a seeded share of its datagrams, or all of them. */
final class Relay implements AutoCloseable {
    final AtomicInteger lost = new AtomicInteger();
    final Queue<byte[]> carried = new ConcurrentLinkedQueue<>();
    volatile double loss;
    private final DatagramSocket front;
    private final Map<SocketAddress, DatagramSocket> backs = new ConcurrentHashMap<>();
    private final Random random = new Random(5811);
    private final InetSocketAddress ce;

    Relay(Endpoint target) throws IOException {
        ce = new InetSocketAddress(target.resolve().getFirst(), target.udpPort().orElseThrow());
        front = open();
        pump(front, packet -> {
            SocketAddress fe = packet.getSocketAddress();
            if (!backs.containsKey(fe)) {
                DatagramSocket back = open();
                backs.put(fe, back);
                pump(back, reply -> forward(front, reply, fe));
            }
            forward(backs.get(fe), packet, ce);
        });
    }

    private interface Step {
        void take(DatagramPacket packet) throws IOException;
    }

    private static DatagramSocket open() throws IOException {
        var socket = new DatagramSocket(0, InetAddress.ofLiteral("127.0.0.1"));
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
                } catch (IOException e) {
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
            by.send(packet);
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
    }
}
