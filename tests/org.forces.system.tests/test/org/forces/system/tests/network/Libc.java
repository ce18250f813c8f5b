package org.forces.system.tests.network;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** System calls for the tests' own hosts, apart from the product's so that it is not its own judge. */
final class Libc {
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(
                    FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG),
                    Linker.Option.firstVariadicArg(2));
    private static final Map<String, MemorySegment> FUNCTIONS = new ConcurrentHashMap<>();

    private Libc() {}

    static int call(String function, long... arguments) {
        long[] all = Arrays.copyOf(arguments, 5);
        MemorySegment address =
                FUNCTIONS.computeIfAbsent(function, Linker.nativeLinker().defaultLookup()::findOrThrow);
        try {
            return (int) CALL.invokeExact(address, all[0], all[1], all[2], all[3], all[4]);
        } catch (Throwable e) {
            throw new AssertionError(e);
        }
    }

    static int checked(String function, long... arguments) {
        int result = call(function, arguments);
        assertTrue(result >= 0, function + " failed");
        return result;
    }
}
