package org.forces.tml.kernel;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SelectableChannel;
import org.forces.tml.ffi.CFunction;

/** The file descriptor of a JDK socket, for options that the JDK has no name for. Valid while the socket is open. */
record Descriptor(int number) {
    static final String JVM_OPTION = "--add-exports java.base/sun.nio.ch=ALL-UNNAMED";

    private static final CFunction SET = CFunction.libc("setsockopt", 5);
    private static final CFunction GET = CFunction.libc("getsockopt", 5);

    static Descriptor of(SelectableChannel socket) throws IOException {
        try {
            return new Descriptor((Integer) Class.forName("sun.nio.ch.SelChImpl", false, null)
                    .getMethod("getFDVal")
                    .invoke(socket));
        } catch (ReflectiveOperationException e) {
            throw new IOException("Java must be started with " + JVM_OPTION, e);
        }
    }

    /** A zeroed C struct to fill in. */
    static ByteBuffer struct(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
    }

    boolean trySet(int level, int option, ByteBuffer value) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment copy = arena.allocate(value.capacity(), 8).copyFrom(MemorySegment.ofArray(value.array()));
            return SET.callInt(number, level, option, copy.address(), copy.byteSize()) == 0;
        }
    }

    void set(int level, int option, ByteBuffer value) throws IOException {
        if (!trySet(level, option, value)) {
            throw new IOException("cannot set socket option " + option + ": " + CFunction.lastError());
        }
    }

    /** Fills in the struct, whose contents are the question. It stays as it was if the call fails. */
    ByteBuffer get(int level, int option, ByteBuffer value) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment heap = MemorySegment.ofArray(value.array());
            MemorySegment copy = arena.allocate(value.capacity(), 8).copyFrom(heap);
            MemorySegment size = arena.allocateFrom(JAVA_INT, value.capacity());
            if (GET.callInt(number, level, option, copy.address(), size.address()) == 0) {
                heap.copyFrom(copy);
            }
            return value;
        }
    }
}
