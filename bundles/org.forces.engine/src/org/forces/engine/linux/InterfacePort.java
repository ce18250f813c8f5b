package org.forces.engine.linux;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;
import org.forces.engine.core.Port;
import org.forces.engine.core.Receiver;

/**
 * A port on a Linux network interface, in promiscuous mode, through packet sockets. The interface stays Linux's too:
 * give it no address, or Linux also answers. If it is deleted and made again, the port follows it.
 */
public final class InterfacePort implements Port {
    private static final int AF_PACKET = 17;
    private static final int SOCK_RAW = 3;
    private static final int ETH_P_ALL = 3;
    private static final int PACKET_ADD_MEMBERSHIP = 1;
    private static final int PACKET_MR_PROMISC = 1;
    private static final int SOL_SOCKET = 1;
    private static final int SO_SNDBUF = 7;
    private static final int SO_RCVBUF = 8;
    private static final int SO_SNDBUFFORCE = 32;
    private static final int SO_RCVBUFFORCE = 33;
    private static final int SOCKET_BUFFER = 8 << 20;
    private static final int ETHERNET_HEADER = 14;

    private final Libc libc = new Libc();
    private final NetDevice device;
    private final int in;
    private final int out;
    private final Readiness readiness;
    private final ReceiveRing ring;
    private final SendBatch batch;
    private volatile int mtu;
    private int index;

    private InterfacePort(NetDevice device, int in, int out) throws IOException {
        this.device = device;
        this.in = in;
        this.out = out;
        enlarge(in, SO_RCVBUFFORCE, SO_RCVBUF);
        enlarge(out, SO_SNDBUFFORCE, SO_SNDBUF);
        readiness = new Readiness(in);
        batch = new SendBatch(out);
        ring = new ReceiveRing(in);
        try {
            bind(device.index());
        } catch (IOException failure) {
            ring.unmap();
            throw failure;
        }
    }

    /** Opens an interface. The exception's message is one line for a user, and names a missing privilege. */
    public static InterfacePort open(String name) throws IOException {
        Libc.requireLinux("a port on an interface");
        var libc = new Libc();
        var device = new NetDevice(name);
        int in = libc.call(Libc.Function.SOCKET, AF_PACKET, SOCK_RAW | Libc.CLOEXEC, 0);
        int out = libc.call(Libc.Function.SOCKET, AF_PACKET, SOCK_RAW | Libc.CLOEXEC, 0);
        try {
            if (device.index() < 0) {
                throw new IOException("there is no interface " + name + "; 'ip link' lists them");
            }
            if (!device.isEthernet()) {
                throw new IOException("interface " + name + " is not Ethernet");
            }
            if (in == -Libc.EPERM || in == -Libc.EACCES) {
                throw new IOException("interface " + name + " needs the capability CAP_NET_RAW: run as root, or"
                        + " give the service AmbientCapabilities=CAP_NET_RAW");
            }
            libc.check(Math.min(in, out), "open a packet socket for " + name);
            return new InterfacePort(device, in, out);
        } catch (IOException failure) {
            libc.close(in);
            libc.close(out);
            device.close();
            throw failure;
        }
    }

    private void enlarge(int socket, int privileged, int ordinary) {
        if (libc.setOption(socket, SOL_SOCKET, privileged, SOCKET_BUFFER) < 0) {
            libc.setOption(socket, SOL_SOCKET, ordinary, SOCKET_BUFFER);
        }
    }

    private void bind(int newIndex) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            // struct sockaddr_ll. With protocol 0, the sending socket receives nothing.
            MemorySegment address = arena.allocate(20, 4);
            address.set(ValueLayout.JAVA_SHORT, 0, (short) AF_PACKET);
            address.set(ValueLayout.JAVA_INT, 4, newIndex);
            libc.check(libc.call(Libc.Function.BIND, out, address.address(), 20), "use " + device.name);
            address.set(ValueLayout.JAVA_BYTE, 3, (byte) ETH_P_ALL);
            libc.check(libc.call(Libc.Function.BIND, in, address.address(), 20), "use " + device.name);
        }
        libc.check(
                libc.setOption(in, ReceiveRing.SOL_PACKET, PACKET_ADD_MEMBERSHIP, newIndex, PACKET_MR_PROMISC, 0, 0),
                "make " + device.name + " promiscuous");
        index = newIndex;
        mtu = device.mtu();
    }

    @Override
    public int receive(Receiver receiver, int most) {
        return readiness.isClosed() ? 0 : ring.receive(receiver, most);
    }

    @Override
    public boolean await(int milliseconds) {
        return readiness.await(milliseconds);
    }

    @Override
    public @Nullable DropCause send(Packet packet) {
        if (readiness.isClosed()) {
            return DropCause.PORT_DOWN;
        }
        if (packet.length() < ETHERNET_HEADER) {
            return DropCause.MALFORMED;
        }
        int headers = ETHERNET_HEADER + (packet.u16(12) == 0x8100 ? 4 : 0);
        if (packet.length() > mtu + headers) {
            return DropCause.TOO_BIG;
        }
        batch.add(packet);
        return null;
    }

    @Override
    public void flush(Refusals refusals) {
        batch.flush(refusals);
    }

    @Override
    public synchronized boolean hasCarrier() {
        int present = device.index();
        if (present < 0) {
            return false;
        }
        try {
            if (present != index) {
                bind(present);
            }
        } catch (IOException goneAgain) {
            return false;
        }
        mtu = device.mtu();
        return device.isRunning();
    }

    @Override
    public synchronized void close() {
        if (!readiness.isClosed()) {
            readiness.close();
            ring.unmap();
            libc.close(out);
            device.close();
        }
    }
}
