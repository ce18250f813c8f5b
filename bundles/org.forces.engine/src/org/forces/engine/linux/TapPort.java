package org.forces.engine.linux;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;
import org.forces.engine.core.Port;
import org.forces.engine.core.Receiver;

/**
 * A port whose wire ends in a Linux TAP interface. A device that the port makes is up, and goes when the port closes.
 * No offload is turned on, so Linux hands over finished frames.
 */
public final class TapPort implements Port {
    private static final String CLONE_DEVICE = "/dev/net/tun";
    private static final int READ_WRITE_NONBLOCKING = 0x802;
    private static final int TUNSETIFF = 0x4004_54CA;
    private static final long TUNGETIFF = 0x8004_54D2L;
    private static final int IFF_TAP_NO_PI = 0x1002;

    private final Libc libc = new Libc();
    private final MemorySegment frame = Arena.ofAuto().allocate(Packet.MAX_LENGTH, 64);
    private final NetDevice device;
    private final int descriptor;
    private final Readiness readiness;

    private TapPort(NetDevice device, int descriptor) {
        this.device = device;
        this.descriptor = descriptor;
        readiness = new Readiness(descriptor);
    }

    /** Makes or joins a TAP device. The exception's message is one line for a user, and names a missing privilege. */
    public static TapPort open(String name) throws IOException {
        Libc.requireLinux("a TAP port");
        var libc = new Libc();
        var device = new NetDevice(name);
        int descriptor;
        try (Arena arena = Arena.ofConfined()) {
            long path = arena.allocateFrom(CLONE_DEVICE).address();
            descriptor = libc.call(Libc.Function.OPEN, path, READ_WRITE_NONBLOCKING | Libc.CLOEXEC, 0);
        }
        try {
            int result = descriptor < 0 ? descriptor : device.control(descriptor, TUNSETIFF, IFF_TAP_NO_PI);
            String problem = switch (-result) {
                case Libc.EPERM ->
                    " needs the capability CAP_NET_ADMIN: run as root, or have root run 'ip tuntap add " + name
                            + " mode tap user " + System.getProperty("user.name") + "'";
                case Libc.EACCES -> " needs the capability CAP_NET_ADMIN, and permission to write " + CLONE_DEVICE;
                case Libc.ENOENT -> " needs " + CLONE_DEVICE + ": 'modprobe tun', or pass that device to the container";
                case Libc.EBUSY -> " is in use by another program or port";
                case Libc.EINVAL -> " cannot be made, because another kind of interface has that name";
                default -> "";
            };
            if (!problem.isEmpty()) {
                throw new IOException("TAP device " + name + problem);
            }
            libc.check(result, "open TAP device " + name);
        } catch (IOException failure) {
            libc.close(descriptor);
            device.close();
            throw failure;
        }
        device.tryToBringUp();
        return new TapPort(device, descriptor);
    }

    @Override
    public int receive(Receiver receiver, int most) {
        int count = 0;
        while (count < most && !readiness.isClosed()) {
            int length = Libc.quick(Libc.Function.READ, descriptor, frame.address(), frame.byteSize(), 0, 0);
            if (length <= 0) {
                break;
            }
            Packet packet = receiver.next(length);
            if (packet != null) {
                packet.write(0, frame, 0, length);
            }
            count++;
        }
        return count;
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
        packet.read(0, frame, 0, packet.length());
        int result = libc.quickOrExplain(Libc.Function.WRITE, descriptor, frame.address(), packet.length(), 0);
        return result < 0 ? SendBatch.causeOf(result) : null;
    }

    @Override
    public synchronized boolean hasCarrier() {
        // A device that was moved to another namespace still works, but its flags cannot be seen from here.
        return !readiness.isClosed() && (device.index() < 0 ? exists() : device.isUp());
    }

    private boolean exists() {
        try (Arena arena = Arena.ofConfined()) {
            return new Libc()
                            .call(
                                    Libc.Function.IOCTL,
                                    descriptor,
                                    TUNGETIFF,
                                    arena.allocate(40, 8).address())
                    == 0;
        }
    }

    @Override
    public synchronized void close() {
        readiness.close();
        device.close();
    }
}
