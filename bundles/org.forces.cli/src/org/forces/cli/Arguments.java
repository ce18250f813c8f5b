package org.forces.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.io.TypedPaths;

/** Guards against arguments that the JVM could not decode, and has silently filled with U+FFFD. */
final class Arguments {
    private static final Path RAW = Path.of("/proc/self/cmdline");

    private Arguments() {}

    /** Why the arguments are not what the user typed, if they are not. */
    static Optional<String> damage(String[] arguments) {
        return Stream.of(arguments)
                .filter(argument -> argument.indexOf('\uFFFD') >= 0 && !wereDecoded())
                .findFirst()
                .map(argument -> "the argument '" + argument.replace('\uFFFD', '?') + "' is not text in the locale's"
                        + " character set, " + TypedPaths.charset()
                        + "; set LC_ALL to the locale that it is written in, such as C.UTF-8");
    }

    /** U+FFFD may also be meant, as when a value is copied from an FE. */
    private static boolean wereDecoded() {
        try {
            TypedPaths.charset().newDecoder().decode(ByteBuffer.wrap(Files.readAllBytes(RAW)));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        } catch (IOException notLinux) {
            return TypedPaths.charset().newEncoder().canEncode('\uFFFD');
        }
    }
}
