package org.forces.tml.udp;

import java.util.HashMap;
import java.util.Map;
import org.forces.tml.usrsctp.UserSocket;

/**
 * usrsctp's ports are one space for the whole process, so all listeners share one socket for each SCTP port, which
 * stays open. An association belongs to the listener whose packet completed it. Only the loop calls this.
 */
final class ListeningSockets {
    private static final Map<Integer, UserSocket> BY_PORT = new HashMap<>();

    private ListeningSockets() {}

    static UserSocket on(int port) {
        return BY_PORT.computeIfAbsent(port, UserSocket::listening);
    }

    static boolean has(int port) {
        return BY_PORT.containsKey(port);
    }
}
