package org.forces.tml.usrsctp;

import java.util.Optional;
import org.forces.tml.Connection;
import org.forces.tml.channel.Link;
import org.forces.tml.channel.Origin;
import org.forces.tml.channel.Reassembly;

/** An association on usrsctp. Whoever feeds the stack a packet for it calls {@link #poll} afterwards. */
public final class UserLink implements Link {
    /**
     * usrsctp checks a lifetime only when it would send a message again. So little may wait inside it, and the rest
     * waits in our queue, where it does expire.
     */
    private static final int TIMED_SEND_BUFFER = 32 << 10;

    private final UserSocket socket;
    private final Origin origin;
    private final Reassembly reassembly = new Reassembly();
    private Optional<Owner> owner = Optional.empty();
    private int sendBuffer;
    private long abandoned;
    private boolean blocked;
    private boolean open = true;

    public UserLink(UserSocket socket, Origin origin) {
        this.socket = socket;
        this.origin = origin;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public void start(Owner newOwner) {
        owner = Optional.of(newOwner);
        if (open) {
            poll();
        } else {
            newOwner.ended(false, "the peer went away");
        }
    }

    public void poll() {
        if (!open) {
            return;
        }
        if (owner.isEmpty()) {
            if (socket.established().isEmpty()) {
                abort();
            }
            return;
        }
        Owner reader = owner.get();
        boolean more = true;
        while (more && open && reader.hasRoom()) {
            more = readOnce(reader);
        }
        if (blocked && open) {
            blocked = false;
            reader.writable();
        }
    }

    private boolean readOnce(Owner reader) {
        UserSocket.Read read = socket.read();
        if (read instanceof UserSocket.Data data) {
            Usrsctp.noteActivity();
            reassembly.add(data.bytes(), data.last()).ifPresent(message -> reader.received(data.ppid(), message));
        } else if (read instanceof UserSocket.End end) {
            end(end.orderly(), end.reason());
        } else if (read == UserSocket.Signal.MESSAGE_ABANDONED) {
            reassembly.discard();
        }
        return read != UserSocket.Signal.NOTHING;
    }

    /** Ends the link and tells its owner. */
    public void end(boolean orderly, String reason) {
        if (open) {
            abort();
            owner.ifPresent(told -> told.ended(orderly, reason));
        }
    }

    @Override
    public boolean write(byte[] message, int ppid, int lifetimeMillis) {
        if (!open) {
            return false;
        }
        int wanted = lifetimeMillis == 0 ? Usrsctp.SOCKET_BUFFER : Math.max(TIMED_SEND_BUFFER, 2 * message.length);
        if (wanted != sendBuffer) {
            sendBuffer = wanted;
            socket.setSendBuffer(wanted);
        }
        Usrsctp.noteActivity();
        blocked = !socket.send(message, ppid, lifetimeMillis);
        return !blocked;
    }

    @Override
    public void resumeReading() {
        poll();
    }

    @Override
    public int maxMessageSize() {
        return Connection.MAX_MESSAGE_SIZE;
    }

    @Override
    public long abandoned() {
        if (open) {
            abandoned = Math.max(abandoned, socket.abandoned());
        }
        return abandoned;
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void shutdown() {
        if (open) {
            abandoned();
            socket.shutdown();
        }
    }

    @Override
    public void abort() {
        if (open) {
            abandoned();
            open = false;
            socket.close();
        }
    }
}
