package org.forces.cli.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.forces.cli.Failure;
import org.forces.cli.Installation;
import picocli.CommandLine.Option;

/** Starts the Studio as a child process and waits for it to close. */
final class StudioProcess {
    /** The exit code with which an Eclipse application asks to be started again, as after a change of theme. */
    private static final int RESTART = 23;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "The folder of projects (default: ~/forces-workspace).")
    private Path workspace = Path.of(System.getProperty("user.home"), "forces-workspace");

    static boolean hasDisplay() {
        return !System.getProperty("os.name").equals("Linux")
                || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .anyMatch(
                                name -> !System.getenv().getOrDefault(name, "").isEmpty());
    }

    int run(List<String> request) throws IOException, InterruptedException {
        if (!hasDisplay()) {
            throw Failure.unreachable("there is no display for the Studio: set DISPLAY");
        }
        if (Files.exists(workspace) && !Files.isDirectory(workspace)) {
            throw Failure.input(workspace + ": the workspace must be a folder");
        }
        if (workspace.toAbsolutePath().toString().matches(".*[#?].*")) {
            // Equinox keeps the path in a URL, and would silently use only the part before that character.
            throw Failure.input(workspace + ": a workspace's path cannot hold # or ?; give another with --workspace");
        }
        List<String> arguments = new ArrayList<>(List.of("-nosplash", "-data"));
        arguments.add(Files.createDirectories(workspace).toAbsolutePath().toString());
        int exit = start(Stream.concat(arguments.stream(), request.stream()).toList());
        while (exit == RESTART) {
            exit = start(arguments);
        }
        return exit == 0 ? 0 : Failure.UNREACHABLE;
    }

    private static int start(List<String> arguments) throws IOException, InterruptedException {
        Process studio = new ProcessBuilder(Installation.studioCommand(List.of(), arguments))
                .inheritIO()
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(studio::destroy));
        return studio.waitFor();
    }
}
