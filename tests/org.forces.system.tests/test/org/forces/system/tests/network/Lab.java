package org.forces.system.tests.network;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.forces.testing.Await;
import org.forces.testing.Machine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * Two hosts with a box between them, addressed as the router examples say. Host N's eth is joined to the box's pN.
 * Offloads are as Linux sets them on a veth: all on.
 */
abstract class Lab {
    private final Deque<AutoCloseable> toClose = new ArrayDeque<>();
    Namespace box;
    Namespace host1;
    Namespace host2;

    @BeforeEach
    void build() {
        box = closing(new Namespace());
        host1 = closing(new Namespace());
        host2 = closing(new Namespace());
        link(1, host1);
        link(2, host2);
    }

    @AfterEach
    void tearDown() {
        assertAll(toClose.stream().map(resource -> resource::close));
    }

    <T extends AutoCloseable> T closing(T resource) {
        toClose.push(resource);
        return resource;
    }

    void link(int number, Namespace host) {
        box.shell("""
                ip link add pN address 02:00:00:00:0N:01 type veth peer name eth address 02:00:00:00:0N:02 netns %1$s
                ip link set pN up; ip -n %1$s link set eth up
                """.replace("N", "" + number).formatted(host.name));
        Await.until("the link", () -> box.shell("ip link show p" + number).contains("state UP"));
    }

    /** Gives a host its addresses, and routes through a neighbour with the given MAC address. */
    static void address(int number, Namespace host, String gatewayMac) {
        host.shell("""
                echo 0 > /proc/sys/net/ipv6/conf/eth/disable_ipv6
                ip address add 10.0.N.2/24 dev eth; ip address add 2001:db8:N::2/64 dev eth nodad
                for gateway in 10.0.N.1 2001:db8:N::1; do
                  ip neighbour add $gateway lladdr %s dev eth; ip route add default via $gateway
                done
                """.replace("N", "" + number).formatted(gatewayMac));
    }

    void assertPings(String target) {
        Machine.requireProgram("ping");
        assertTrue(host1.shell("ping -c 5 -i 0.01 -w 60 -s 1400 " + target).contains(" 5 received"));
    }

    /** Sends seeded bytes from host 1 to host 2 and back over TCP. */
    void assertTransfers(String target, int size) throws Exception {
        byte[] data = new byte[size];
        new Random(size).nextBytes(data);
        try (ServerSocket server = host2.call(() -> new ServerSocket(0));
                Socket client = host1.call(() -> new Socket(target, server.getLocalPort()));
                Socket accepted = server.accept()) {
            for (List<Socket> ends : List.of(List.of(client, accepted), List.of(accepted, client))) {
                Thread.ofVirtual().start(new FutureTask<>(() -> {
                    ends.getFirst().getOutputStream().write(data);
                    return null;
                }));
                ends.getLast().setSoTimeout(60_000);
                assertArrayEquals(data, ends.getLast().getInputStream().readNBytes(size));
            }
        }
        for (Namespace host : List.of(host1, host2)) {
            assertEquals("", host.shell("nstat -as '*CsumErrors' | grep -v '^#' || true"));
        }
    }
}
