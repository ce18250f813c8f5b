package org.forces.tml.ffi;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Collections;

/**
 * A C function on a 64-bit system whose arguments are all integers or pointers. Each travels as a {@code long}, in the
 * same register as a narrower type would, so the JVM builds one stub for each argument count and not for each
 * signature, which shortens every command's start.
 */
public final class CFunction {
    private static final MemoryLayout STATE = Linker.Option.captureStateLayout();
    private static final long ERRNO_OFFSET = STATE.byteOffset(MemoryLayout.PathElement.groupElement("errno"));
    private static final ThreadLocal<MemorySegment> CALL_STATE =
            ThreadLocal.withInitial(() -> Arena.ofAuto().allocate(STATE));

    private final MethodHandle handle;

    /** @param narrowFrom how many arguments are register-sized; the rest are {@code int}s on the stack */
    private CFunction(MemorySegment address, int arity, int narrowFrom) {
        MemoryLayout[] arguments = new MemoryLayout[arity];
        Arrays.setAll(arguments, i -> i < narrowFrom ? JAVA_LONG : JAVA_INT);
        MethodHandle direct = Linker.nativeLinker()
                .downcallHandle(
                        address, FunctionDescriptor.of(JAVA_LONG, arguments), Linker.Option.captureCallState("errno"));
        MethodType wide = MethodType.methodType(long.class, MemorySegment.class)
                .appendParameterTypes(Collections.nCopies(arity, long.class));
        handle = MethodHandles.explicitCastArguments(direct, wide).asSpreader(long[].class, arity);
    }

    public static CFunction of(SymbolLookup library, String name, int arity) {
        return new CFunction(library.findOrThrow(name), arity, arity);
    }

    /** For a function whose arguments after the eighth are {@code int}s, which Apple's ARM packs on the stack. */
    public static CFunction withIntTail(SymbolLookup library, String name, int arity) {
        return new CFunction(library.findOrThrow(name), arity, 8);
    }

    public static CFunction libc(String name, int arity) {
        return of(Linker.nativeLinker().defaultLookup(), name, arity);
    }

    /** The result of a function that returns a pointer or a size. */
    public long call(long... arguments) {
        try {
            return (long) handle.invokeExact(CALL_STATE.get(), arguments);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    /** The result of a function that returns an {@code int}. */
    public int callInt(long... arguments) {
        return (int) call(arguments);
    }

    /** {@code errno} after this thread's latest call. */
    public static int errno() {
        return CALL_STATE.get().get(JAVA_INT, ERRNO_OFFSET);
    }

    /** The system's words for {@link #errno}. */
    public static String lastError() {
        int errno = errno();
        return MemorySegment.ofAddress(libc("strerror", 1).call(errno))
                .reinterpret(256)
                .getString(0);
    }
}
