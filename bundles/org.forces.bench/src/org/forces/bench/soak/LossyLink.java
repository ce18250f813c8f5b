package org.forces.bench.soak;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.util.Random;

/** A UDP relay on loopback between one FE and its CE, which loses a share of the datagrams. It has its own thread. */
final class LossyLink implements AutoCloseable {
    private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final Random random = new Random(1);
    private volatile int cePort;
    private volatile double loss;
    private volatile long lost;

    LossyLink() throws SocketException {
        Thread.ofPlatform().name("soak-link").daemon().start(this::relay);
    }

    /** Where the FE sends to. */
    int port() {
        return socket.getLocalPort();
    }

    void leadTo(int udpPort) {
        cePort = udpPort;
    }

    void setLoss(double share) {
        loss = share;
    }

    long lost() {
        return lost;
    }

    private void relay() {
        byte[] bytes = new byte[65_535];
        int fePort = 0;
        while (!socket.isClosed()) {
            try {
                DatagramPacket datagram = new DatagramPacket(bytes, bytes.length);
                socket.receive(datagram);
                boolean fromCe = datagram.getPort() == cePort;
                fePort = fromCe ? fePort : datagram.getPort();
                datagram.setPort(fromCe ? fePort : cePort);
                if (random.nextDouble() < loss) {
                    lost++;
                } else {
                    socket.send(datagram);
                }
            } catch (IOException closedOrNobodyThere) {
                // One more datagram lost, which is what this link is for.
            }
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
