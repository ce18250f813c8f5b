package org.forces.engine.linux;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;

/** Frames gathered for one {@code sendmmsg} on a packet socket. One forwarding thread at a time calls it. */
final class SendBatch {
    private static final int MOST_FRAMES = 64;
    private static final int PROBATION = 1_024;
    private static final int MMSGHDR = 64;
    private static final int IOVEC = 16;

    private final Libc libc = new Libc();
    private final MemorySegment messages = Arena.ofAuto().allocate(MOST_FRAMES * MMSGHDR, 8);
    private final MemorySegment vectors = Arena.ofAuto().allocate(MOST_FRAMES * IOVEC, 8);
    private final MemorySegment bytes = Arena.ofAuto().allocate(Packet.MAX_LENGTH, 64);
    private final int socket;
    private int count;
    private int used;

    /** After a refusal, this many frames must go out one by one, each with its own answer, before batching resumes. */
    private int probation = 1;

    SendBatch(int socket) {
        this.socket = socket;
        for (long i = 0; i < MOST_FRAMES; i++) {
            messages.set(JAVA_LONG, i * MMSGHDR + 16, vectors.address() + i * IOVEC);
            messages.set(JAVA_LONG, i * MMSGHDR + 24, 1);
        }
    }

    @Nullable
    DropCause add(Packet packet) {
        int length = packet.length();
        if (count == MOST_FRAMES || used + length > bytes.byteSize()) {
            flush();
        }
        packet.read(0, bytes, used, length);
        vectors.set(JAVA_LONG, (long) count * IOVEC, bytes.address() + used);
        vectors.set(JAVA_LONG, (long) count * IOVEC + 8, length);
        count++;
        used += length;
        if (probation == 0) {
            return null;
        }
        int result = sendFrom(0);
        count = 0;
        used = 0;
        probation = result < 0 ? PROBATION : probation - 1;
        return result < 0 ? causeOf(result) : null;
    }

    /** A frame that Linux refuses now is lost as if on the wire; the interface's own counters show it. */
    void flush() {
        int done = 0;
        while (done < count) {
            int result = sendFrom(done);
            if (result < 0) {
                probation = PROBATION;
            }
            done += Math.max(1, result);
        }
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
