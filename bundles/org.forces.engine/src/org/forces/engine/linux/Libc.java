package org.forces.engine.linux;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Locale;

/**
 * The system calls of 64-bit Linux that the ports need. A result below zero is minus {@code errno}. Each
 * instance serves one thread at a time.
 */
final class Libc {
    static final int EPERM = 1;
    static final int ENOENT = 2;

    static final int EAGAIN = 11;
    static final int EACCES = 13;
    static final int EBUSY = 16;
    static final int EINVAL = 22;
    static final int EMSGSIZE = 90;
    static final int ENOBUFS = 105;
    static final int MSG_DONTWAIT = 0x40;
    static final int CLOEXEC = 0x8_0000;

    /** A C function of up to six integer or pointer arguments. Those that it does not take are ignored. */
    enum Function {
        SOCKET,
        BIND,
        SETSOCKOPT,
        GETSOCKOPT,
        MMAP,
        MUNMAP,
        POLL,
        RECV,
        SENDMMSG,
        READ,
        WRITE,
        CLOSE,
        OPEN,
        IOCTL,
        STRERROR;

        private final MemorySegment address =
                Linker.nativeLinker().defaultLookup().findOrThrow(name().toLowerCase(Locale.ROOT));
    }

    /** Declared variadic, as {@code open} and {@code ioctl} are; on Linux that suits the others too. */
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(
                    FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG),
                    Linker.Option.captureCallState("errno"),
                    Linker.Option.firstVariadicArg(2));

    /** Capturing {@code errno} makes the JDK allocate, so calls that are made for each batch do without. */
    private static final MethodHandle QUICK_CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

    private final MemorySegment errno = Arena.ofAuto().allocate(Linker.Option.captureStateLayout());

    static void requireLinux(String what) throws IOException {
        if (!System.getProperty("os.name", "").equals("Linux")) {
            throw new IOException(what + " works on Linux only");
        }
    }

    /** For a function that returns a pointer. */
    long callWide(Function function, long a, long b, long c, long d, long e, long f) {
        long result = invoke(function, a, b, c, d, e, f);
        return result == -1 ? -errno.get(JAVA_INT, 0) : result;
    }

    int call(Function function, long a, long b, long c, long d, long e) {
        int result = (int) invoke(function, a, b, c, d, e, 0);
        return result < 0 ? -errno.get(JAVA_INT, 0) : result;
    }

    int call(Function function, long a, long b, long c) {
        return call(function, a, b, c, 0, 0);
    }

    /** Allocates nothing, and gives -1 for every error. Not for a variadic function. */
    static int quick(Function function, long a, long b, long c, long d, long e) {
        try {
            return (int) QUICK_CALL.invokeExact(function.address, a, b, c, d, e);
        } catch (Throwable failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** For a call that has done nothing if it fails: it is then made again, to learn why. */
    int quickOrExplain(Function function, long a, long b, long c, long d) {
        int result = quick(function, a, b, c, d, 0);
        return result >= 0 ? result : call(function, a, b, c, d, 0);
    }

    void close(int descriptor) {
        if (descriptor >= 0) {
            call(Function.CLOSE, descriptor, 0, 0);
        }
    }

    /** Returns a result that is no error. */
    long check(long result, String action) throws IOException {
        if (result < 0) {
            long text = callWide(Function.STRERROR, -result, 0, 0, 0, 0, 0);
            throw new IOException("cannot " + action + ": "
                    + MemorySegment.ofAddress(text).reinterpret(256).getString(0));
        }
        return result;
    }

    /** Sets a socket option whose value is a struct of {@code int}s. */
    int setOption(int socket, int level, int option, int... value) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment struct = arena.allocateFrom(JAVA_INT, value);
            return call(Function.SETSOCKOPT, socket, level, option, struct.address(), struct.byteSize());
        }
    }

    private long invoke(Function function, long a, long b, long c, long d, long e, long f) {
        try {
            return (long) CALL.invokeExact(function.address, errno, a, b, c, d, e, f);
        } catch (RuntimeException | Error failure) {
            throw failure;
        } catch (Throwable failure) {
            throw new IllegalStateException(failure);
        }
    }
}
