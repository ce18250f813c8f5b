package org.forces.lfbs.regex;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The functions of Vectorscan that we use. Pointers are longs, so that a scan allocates nothing. Any thread may call;
 * a database may be shared, and a scratch serves one scan at a time.
 */
final class Vectorscan {
    private static final int SINGLE_MATCH = 8;
    private static final int ALLOW_EMPTY = 16;
    private static final int BLOCK_MODE = 1;
    private static final int SCAN_TERMINATED = -3;
    private static final Linker LINKER = Linker.nativeLinker();
    private static final Optional<SymbolLookup> LIBRARY = find();
    private static final FunctionDescriptor ON_MATCH =
            FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_INT, JAVA_LONG);

    /** Calls any function that takes up to eight integers or pointers, where speed does not matter. */
    private static final MethodHandle CALL = LINKER.downcallHandle(FunctionDescriptor.of(
            JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

    /** @param firstOnly whether to report only the match that ends first */
    record Expression(String text, int id, boolean firstOnly) {}

    /** Hears of each match. It must not throw, since that would end the process. */
    interface Listener {
        /** @return 1 to end the scan, else 0 */
        int matched(int id, long from, long to, int flags, long context);
    }

    /** Vectorscan cannot compile some expressions. */
    static final class Refused extends Exception {
        /** The place of the one that is to blame, or -1 if it is all of them together. */
        final int culprit;

        Refused(String why, int culprit) {
            super(why);
            this.culprit = culprit;
        }
    }

    /** Loaded by the first scan, and so only where the library is. */
    private static final class Scan {
        static final MethodHandle FUNCTION = LINKER.downcallHandle(
                symbol("hs_scan"),
                FunctionDescriptor.of(
                        JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_INT, JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG));
    }

    private Vectorscan() {}

    /** Whether the library is here, and runs on this processor. */
    static boolean isPresent() {
        return LIBRARY.isPresent() && call(symbol("hs_valid_platform")) == 0;
    }

    /** Compiles a database, which the caller frees. */
    static long compile(List<Expression> expressions) throws Refused {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment texts = arena.allocate(ADDRESS, expressions.size());
            MemorySegment flags = arena.allocate(JAVA_INT, expressions.size());
            MemorySegment ids = arena.allocate(JAVA_INT, expressions.size());
            for (int i = 0; i < expressions.size(); i++) {
                texts.setAtIndex(ADDRESS, i, arena.allocateFrom(expressions.get(i).text));
                flags.setAtIndex(JAVA_INT, i, ALLOW_EMPTY | (expressions.get(i).firstOnly ? SINGLE_MATCH : 0));
                ids.setAtIndex(JAVA_INT, i, expressions.get(i).id);
            }
            MemorySegment database = arena.allocate(ADDRESS);
            MemorySegment error = arena.allocate(ADDRESS);
            int result = call(
                    symbol("hs_compile_multi"),
                    texts.address(),
                    flags.address(),
                    ids.address(),
                    expressions.size(),
                    BLOCK_MODE,
                    0,
                    database.address(),
                    error.address());
            if (result != 0) {
                throw refusal(error.get(ADDRESS, 0));
            }
            return database.get(JAVA_LONG, 0);
        }
    }

    /** A scratch that serves this database too; zero stands for none yet. The caller frees the last. */
    static long growScratch(long scratch, long database) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment pointer = arena.allocateFrom(JAVA_LONG, scratch);
            if (call(symbol("hs_alloc_scratch"), database, pointer.address()) != 0) {
                throw new IllegalArgumentException("there is not enough memory to search for the patterns");
            }
            return pointer.get(JAVA_LONG, 0);
        }
    }

    static void freeDatabase(long database) {
        call(symbol("hs_free_database"), database);
    }

    static void freeScratch(long scratch) {
        call(symbol("hs_free_scratch"), scratch);
    }

    /** Compiling takes hundreds of megabytes, which glibc would otherwise keep. */
    static void returnMemory() {
        LINKER.defaultLookup().find("malloc_trim").ifPresent(trim -> call(trim, 0));
    }

    /** A C function that calls the listener, for as long as the arena lives. */
    static long callback(Listener listener, Arena arena) {
        try {
            MethodHandle matched =
                    MethodHandles.lookup().findVirtual(Listener.class, "matched", ON_MATCH.toMethodType());
            return LINKER.upcallStub(matched.bindTo(listener), ON_MATCH, arena).address();
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static void scan(long database, long address, int length, long scratch, long callback, long context) {
        int result;
        try {
            result = (int) Scan.FUNCTION.invokeExact(database, address, length, 0, scratch, callback, context);
        } catch (Throwable failure) {
            throw new IllegalStateException(failure);
        }
        if (result != 0 && result != SCAN_TERMINATED) {
            throw new IllegalStateException("Vectorscan failed with the code " + result);
        }
    }

    /** Reads and frees an {@code hs_compile_error_t}. */
    private static Refused refusal(MemorySegment pointer) {
        MemorySegment error = pointer.reinterpret(ADDRESS.byteSize() + Integer.BYTES);
        Refused refused = new Refused(
                error.get(ADDRESS, 0).reinterpret(Long.MAX_VALUE).getString(0),
                error.get(JAVA_INT, ADDRESS.byteSize()));
        call(symbol("hs_free_compile_error"), pointer.address());
        return refused;
    }

    private static int call(MemorySegment function, long... arguments) {
        long[] all = Arrays.copyOf(arguments, 8);
        try {
            return (int) CALL.invokeExact(function, all[0], all[1], all[2], all[3], all[4], all[5], all[6], all[7]);
        } catch (Throwable failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static MemorySegment symbol(String name) {
        return LIBRARY.orElseThrow().findOrThrow(name);
    }

    /** At the path in the property {@code forces.vectorscan}; else the installation's own, or the system's. */
    private static Optional<SymbolLookup> find() {
        String named = System.getProperty("forces.vectorscan");
        Stream<String> places = named != null
                ? Stream.of(named)
                : Stream.concat(
                        Stream.ofNullable(System.getProperty("forces.home")).map(home -> home + "/lib/libhs.so"),
                        Stream.of("libhs.so.5", "libhs.5.dylib", "/opt/homebrew/lib/libhs.5.dylib"));
        return places.flatMap(place -> load(place).stream()).findFirst();
    }

    private static Optional<SymbolLookup> load(String place) {
        try {
            return Optional.of(SymbolLookup.libraryLookup(place, Arena.global()))
                    .filter(symbols -> symbols.find("hs_compile_multi").isPresent());
        } catch (IllegalArgumentException absent) {
            return Optional.empty();
        }
    }
}
