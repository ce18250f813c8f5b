package org.forces.tml.udp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32C;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.Test;

class StrangersTest {
    @Test
    void sendersThatOnlyStartAHandshakeHoldBoundedState() throws Exception {
        InetAddress loopback = InetAddress.ofLiteral("127.0.0.1");
        var acceptor = new UdpAcceptor(
                List.of(loopback), 0, UdpSettings.open(0x4000_0001, TmlOptions.DEFAULT), (_, link) -> link.abort());
        try {
            Set<Integer> senders = new HashSet<>();
            while (senders.size() < UdpAcceptor.MAX_STRANGERS + 200) {
                try (var socket = new DatagramSocket(0, loopback)) {
                    senders.add(socket.getLocalPort());
                    socket.setSoTimeout(30_000);
                    socket.send(new DatagramPacket(init(), 32, loopback, acceptor.port()));
                    var answer = new DatagramPacket(new byte[2_000], 2_000);
                    socket.receive(answer);
                    assertEquals(2, answer.getData()[12], "an INIT ACK");
                }
            }
            int kept = acceptor.callerCount();
            assertTrue(kept > 0 && kept <= UdpAcceptor.MAX_STRANGERS, () -> kept + " are kept");
        } finally {
            acceptor.close();
        }
    }

    private static byte[] init() {
        ByteBuffer packet = ByteBuffer.allocate(32)
                .putChar((char) 5000)
                .putChar((char) 6706)
                .putLong(0);
        packet.putInt(0x0100_0014).putInt(1).putInt(65_536).putInt(0x0001_0001).putInt(1);
        var crc = new CRC32C();
        crc.update(packet.array());
        return packet.putInt(8, Integer.reverseBytes((int) crc.getValue())).array();
    }
}
