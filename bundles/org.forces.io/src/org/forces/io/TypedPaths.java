package org.forces.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Paths as people type them in options, settings and variables. */
public final class TypedPaths {
    private TypedPaths() {}

    /**
     * Takes a leading {@code ~} as the home folder, which a shell does not do in {@code --out 2=~/a.pcap}.
     *
     * @throws IllegalArgumentException with a message for the user, if the text cannot be a path
     */
    public static Path parse(String text) {
        if (text.matches("(?s)~[^/]+/.*")) {
            throw new IllegalArgumentException(
                    text + ": only ~/ stands for a home folder; write the whole path, or ./" + text);
        }
        try {
            return text.equals("~") || text.startsWith("~/") ? Path.of(home(), text.substring(1)) : Path.of(text);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException(whyNot(e), e);
        }
    }

    /** Why the system has no path for a text. */
    public static String whyNot(InvalidPathException failure) {
        String text = failure.getInput();
        return text + (charset().newEncoder().canEncode(text) ? " is not a path" : ": " + localeAdvice());
    }

    /** The character set in which this JVM takes arguments and file names. The locale fixes it at the start. */
    public static Charset charset() {
        return Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"), StandardCharsets.UTF_8);
    }

    /** What to tell the user of text that {@link #charset} lacks. */
    public static String localeAdvice() {
        return "the locale's character set is " + charset()
                + ", which lacks some of these characters; set LC_ALL to a locale that has them, such as C.UTF-8";
    }

    private static String home() {
        String home = System.getenv("HOME");
        return home == null || home.isBlank() ? System.getProperty("user.home", "") : home;
    }
}
