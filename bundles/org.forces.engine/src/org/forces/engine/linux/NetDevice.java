package org.forces.engine.linux;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;

/** Asks Linux about a network interface by name (netdevice(7)). Any thread may call it. */
final class NetDevice implements AutoCloseable {
    private static final int NAME_SIZE = 16;
    private static final int AF_UNIX = 1;
    private static final int SOCK_DGRAM = 2;
    private static final int SIOCGIFFLAGS = 0x8913;
    private static final int SIOCSIFFLAGS = 0x8914;
    private static final int SIOCGIFMTU = 0x8921;
    private static final int SIOCGIFHWADDR = 0x8927;
    private static final int SIOCGIFINDEX = 0x8933;
    private static final int IFF_UP = 0x01;
    private static final int IFF_RUNNING = 0x40;
    private static final int ARPHRD_ETHER = 1;
    private static final int ARPHRD_LOOPBACK = 772;

    final String name;
    private final Libc libc = new Libc();
    private final MemorySegment request = Arena.ofAuto().allocate(40, 8);
    private int socket;

    NetDevice(String name) throws IOException {
        int size = name.getBytes(StandardCharsets.UTF_8).length;
        if (size >= NAME_SIZE || !name.matches("[^\\s/:%\\p{Cntrl}]+")) {
            throw new IOException(
                    "'" + name + "' is not an interface name: 1 to 15 characters, without spaces, / : or %");
        }
        this.name = name;
        request.setString(0, name);
        socket = (int)
                libc.check(libc.call(Libc.Function.SOCKET, AF_UNIX, SOCK_DGRAM | Libc.CLOEXEC, 0), "open a socket");
    }

    /** Makes an ioctl whose {@code struct ifreq} holds our name and the flags. */
    synchronized int control(int descriptor, int command, int flags) {
        request.set(JAVA_SHORT, NAME_SIZE, (short) flags);
        return libc.call(Libc.Function.IOCTL, descriptor, command, request.address());
    }

    /** Below zero if there is no such interface. */
    synchronized int index() {
        return control(socket, SIOCGIFINDEX, 0) < 0 ? -1 : request.get(JAVA_INT, NAME_SIZE);
    }

    synchronized int mtu() {
        return control(socket, SIOCGIFMTU, 0) < 0 ? 0 : request.get(JAVA_INT, NAME_SIZE);
    }

    boolean isEthernet() {
        int type = readShort(SIOCGIFHWADDR);
        return type == ARPHRD_ETHER || type == ARPHRD_LOOPBACK;
    }

    boolean isUp() {
        return (readShort(SIOCGIFFLAGS) & IFF_UP) != 0;
    }

    boolean isRunning() {
        return (readShort(SIOCGIFFLAGS) & IFF_RUNNING) != 0;
    }

    /** Does nothing without CAP_NET_ADMIN. */
    synchronized void tryToBringUp() {
        control(socket, SIOCSIFFLAGS, readShort(SIOCGIFFLAGS) | IFF_UP);
    }

    private synchronized int readShort(int command) {
        return control(socket, command, 0) < 0 ? 0 : request.get(JAVA_SHORT, NAME_SIZE) & 0xFFFF;
    }

    @Override
    public synchronized void close() {
        libc.close(socket);
        socket = -1;
    }
}
