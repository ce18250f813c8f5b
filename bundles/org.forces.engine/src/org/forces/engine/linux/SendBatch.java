package org.forces.engine.linux;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Batch;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;
import org.forces.engine.core.Port;

/** Frames gathered for one {@code sendmmsg} on a packet socket. One forwarding thread at a time calls it. */
final class SendBatch {
    private static final int MOST_FRAMES = 64;
    private static final int MMSGHDR = 64;
    private static final int IOVEC = 16;

    private final Libc libc = new Libc();
    private final MemorySegment messages = Arena.ofAuto().allocate(MOST_FRAMES * MMSGHDR, 8);
    private final MemorySegment vectors = Arena.ofAuto().allocate(MOST_FRAMES * IOVEC, 8);
    private final MemorySegment bytes = Arena.ofAuto().allocate(Packet.MAX_LENGTH, 64);
    private final int socket;
    private int count;
    private int used;

    /** For each frame that has gone to Linux since the last flush, why it was refused, or null. */
    private final @Nullable DropCause[] outcomes = new DropCause[Batch.MAX_SIZE];

    private int gone;

    SendBatch(int socket) {
        this.socket = socket;
        for (long i = 0; i < MOST_FRAMES; i++) {
            messages.set(JAVA_LONG, i * MMSGHDR + 16, vectors.address() + i * IOVEC);
            messages.set(JAVA_LONG, i * MMSGHDR + 24, 1);
        }
    }

    void add(Packet packet) {
        int length = packet.length();
        if (count == MOST_FRAMES || used + length > bytes.byteSize()) {
            sendGathered();
        }
        packet.read(0, bytes, used, length);
        vectors.set(JAVA_LONG, (long) count * IOVEC, bytes.address() + used);
        vectors.set(JAVA_LONG, (long) count * IOVEC + 8, length);
        count++;
        used += length;
    }

    void flush(Port.Refusals refusals) {
        sendGathered();
        for (int frame = 0; frame < gone; frame++) {
            DropCause cause = outcomes[frame];
            if (cause != null) {
                outcomes[frame] = null;
                refusals.refused(frame, cause);
            }
        }
        gone = 0;
    }

    /** Linux stops at a frame that it refuses, and says why only if that is the first. */
    private void sendGathered() {
        int done = 0;
        while (done < count) {
            int result = sendFrom(done);
            if (result < 0) {
                outcomes[gone + done] = causeOf(result);
            }
            done += Math.max(1, result);
        }
        gone += count;
        count = 0;
        used = 0;
    }

    private int sendFrom(int first) {
        long at = messages.address() + (long) first * MMSGHDR;
        return libc.quickOrExplain(Libc.Function.SENDMMSG, socket, at, count - first, Libc.MSG_DONTWAIT);
    }

    /** Why a frame was not sent, from minus {@code errno}. */
    static DropCause causeOf(int result) {
        return switch (-result) {
            case Libc.EAGAIN, Libc.ENOBUFS -> DropCause.QUEUE_FULL;
            case Libc.EMSGSIZE -> DropCause.TOO_BIG;
            case Libc.EINVAL -> DropCause.MALFORMED;
            default -> DropCause.PORT_DOWN;
        };
    }
}
