package org.forces.tml.usrsctp;

import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds usrsctp: at the path in the system property {@code forces.usrsctp}, else in the system. */
public final class Library {
    static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");
    private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
    private static final String CARRIED = System.getProperty("forces.usrsctp", "");
    private static final Optional<SymbolLookup> SYMBOLS = find();

    private Library() {}

    /** What to install, if the library is not here. */
    public static Optional<String> missing() {
        if (SYMBOLS.isPresent()) {
            return Optional.empty();
        }
        if (WINDOWS) {
            return Optional.of(
                    "remote FEs need SCTP, which Windows lacks: install WSL and run the Linux product there");
        }
        String problem = CARRIED.isEmpty() ? "usrsctp is not installed" : "usrsctp cannot be loaded from " + CARRIED;
        String cure =
                MAC ? "'brew install libusrsctp'" : "the package libusrsctp2 (Debian, Ubuntu) or usrsctp (Fedora)";
        return Optional.of("no SCTP over UDP, because " + problem + ": install " + (MAC ? "it with " : "") + cure);
    }

    static SymbolLookup symbols() {
        return SYMBOLS.orElseThrow();
    }

    private static Optional<SymbolLookup> find() {
        List<String> names = MAC
                ? List.of("libusrsctp.dylib", "/opt/homebrew/lib/libusrsctp.dylib", "/usr/local/lib/libusrsctp.dylib")
                : List.of("libusrsctp.so.2", "libusrsctp.so");
        if (WINDOWS) {
            return Optional.empty();
        }
        if (!CARRIED.isEmpty()) {
            return load(Path.of(CARRIED).toAbsolutePath().toString());
        }
        return names.stream().map(Library::load).flatMap(Optional::stream).findFirst();
    }

    private static Optional<SymbolLookup> load(String name) {
        try {
            return Optional.of(SymbolLookup.libraryLookup(name, Arena.global()))
                    .filter(symbols -> symbols.find("usrsctp_init_nothreads").isPresent());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
