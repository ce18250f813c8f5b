package org.forces.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.forces.io.Heap;
import org.forces.io.TypedPaths;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code forces} command. Turns every failure into one line on standard error and an exit code. */
@Command(
        name = "forces",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        version = "ForCES Studio 1.0.0",
        description = "Draws, validates and deploys ForCES datapaths.")
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", "%1$tT.%1$tL %4$s %5$s%6$s%n");
        // Or Netty searches the interfaces for a MAC address to name channels by, and warns where there is none.
        System.getProperties().putIfAbsent("io.netty.machineId", "02:00:00:00:00:00");
        OutOfMemory.watch(args.length > 0 && args[0].equals("fe"), List.of(args).contains("--json"));
        System.exit(execute(args));
    }

    /** Runs a subcommand in this process and returns its exit code. */
    public static int execute(String... args) {
        CommandLine root = new CommandLine(new Main());
        Commands.addTo(root, args.length == 0 ? "" : args[0]);
        if (args.length == 0) {
            root.usage(System.err);
            return Failure.USAGE;
        }
        Optional<String> damage = Arguments.damage(args);
        if (damage.isPresent()) {
            return refuse(damage.get(), "", args);
        }
        return PathConverter.addTo(root)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::wrongUsage)
                .setExecutionExceptionHandler((e, command, _) -> failed(e, command))
                .execute(args);
    }

    private static int wrongUsage(ParameterException e, String[] args) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        return refuse(String.valueOf(e.getMessage()), " (see '" + command + " --help')", args);
    }

    private static int refuse(String message, String hint, String[] args) {
        System.err.println("forces: " + oneLine(message) + hint);
        if (List.of(args).contains("--json")) {
            new JsonOutput().printError(oneLine(message));
        }
        return Failure.USAGE;
    }

    private static int failed(Exception thrown, CommandLine command) {
        Throwable cause = thrown;
        while ((cause instanceof CompletionException
                        || cause instanceof ExecutionException
                        || cause instanceof UncheckedIOException)
                && cause.getCause() instanceof Throwable inner) {
            cause = inner;
        }
        String message = oneLine(describe(cause));
        System.err.println("forces: " + message);
        if (System.getenv("FORCES_DEBUG") != null) {
            thrown.printStackTrace();
        }
        for (CommandSpec mixin : command.getCommandSpec().mixins().values()) {
            if (mixin.userObject() instanceof JsonOutput json) {
                json.printErrorUnlessDone(message);
            }
        }
        return cause instanceof Failure failure ? failure.exitCode() : Failure.INPUT;
    }

    private static String describe(Throwable cause) {
        if (Heap.ranOut(cause)) {
            return Heap.advice();
        }
        return switch (cause) {
            case InvalidPathException e -> TypedPaths.whyNot(e);
            case NoSuchFileException e -> e.getFile() + ": no such file";
            case AccessDeniedException e -> e.getFile() + ": permission denied";
            case Failure _, IOException _ -> String.valueOf(cause.getMessage());
            default -> "internal error: " + cause + " (set FORCES_DEBUG=1 to see where)";
        };
    }

    /** Messages quote users' text, which must not start a new line or steer the terminal. */
    private static String oneLine(String text) {
        return text.strip().replaceAll("\\p{Cc}+", " ");
    }
}
