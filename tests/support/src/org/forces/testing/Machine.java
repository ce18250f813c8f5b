package org.forces.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What a test needs of the machine. Where it is missing the test skips with the reason, but in CI it fails. */
public final class Machine {
    private Machine() {}

    public static void require(boolean present, String what) {
        if (System.getenv("CI") != null) {
            Assertions.assertTrue(present, "CI must have " + what);
        }
        Assumptions.assumeTrue(present, "needs " + what);
    }

    public static void requireRoot() {
        require("root".equals(System.getProperty("user.name")), "root");
    }

    public static void requireProgram(String name) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
        require(found, "the program " + name);
    }
}
