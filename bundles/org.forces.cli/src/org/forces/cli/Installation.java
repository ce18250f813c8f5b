package org.forces.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The installation that this command runs from. */
public final class Installation {
    private Installation() {}

    public static Path home() {
        String home = System.getProperty("forces.home");
        if (home == null) {
            throw Failure.unreachable("the installation is unknown: start through the forces script");
        }
        return Path.of(home);
    }

    public static Path examples() {
        return home().resolve("examples");
    }

    /** The command that starts the Studio, with further options for its JVM and arguments for the workbench. */
    public static List<String> studioCommand(List<String> jvmOptions, List<String> arguments) throws IOException {
        if (home().toString().matches(".*[%#?].*")) {
            // Equinox finds its own jars by URLs that it does not escape.
            throw Failure.unreachable(home() + ": the Studio cannot start from a path that holds %, # or ?; move it");
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // The same JVM options as this process has, so that FORCES_JAVA_OPTS reaches the Studio.
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", equinoxLauncher().toString()));
        command.addAll(arguments);
        return command;
    }

    private static Path equinoxLauncher() throws IOException {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(home().resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            for (Path jar : jars) {
                return jar;
            }
        }
        throw Failure.unreachable(
                "this is the headless installation; download the Studio's archive to open the Studio");
    }
}
