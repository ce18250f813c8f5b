package org.forces.ce.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Controller;
import org.forces.ce.Progress;

/**
 * A running {@code forces fe}. It ends when its standard input closes, which the system sees to however this process
 * dies. Any thread may call any method.
 */
public final class FeProcess implements AutoCloseable {
    /** How long an FE may take to start, on a busy machine too. */
    public static final Duration START = Duration.ofSeconds(120);

    private static final Duration GRACE = Duration.ofSeconds(10);
    private static final Pattern INHERITED =
            Pattern.compile("--(enable-native|sun-misc|add-exports|add-modules).*|-Dforces\\..*");
    private static final String ERROR_PREFIX = "forces: ";

    private final Process process;
    private final Thread reader;
    private volatile String lastLine = "";

    private FeProcess(Process process, Consumer<String> log) {
        this.process = process;
        reader = Thread.ofPlatform().name("forces-fe-log").daemon().start(() -> forward(log));
    }

    /**
     * Starts an FE and returns at once.
     *
     * @param classPath one on which {@code org.forces.cli.Main} runs
     * @param arguments for {@code forces fe}: {@code --id}, the listener's {@code feArguments()}, and any others
     * @param log takes each line that the FE prints, on a thread of its own
     */
    public static FeProcess start(String classPath, List<String> arguments, Consumer<String> log) throws CeException {
        List<String> command = new ArrayList<>(forcesCommand(classPath));
        command.addAll(List.of("fe", "--end-with-stdin"));
        command.addAll(arguments);
        try {
            return new FeProcess(
                    new ProcessBuilder(command).redirectErrorStream(true).start(), log);
        } catch (IOException e) {
            throw CeException.unreachable("cannot start an FE: " + e.getMessage());
        }
    }

    /** The words that run the {@code forces} command on this JVM; its arguments follow them. */
    public static List<String> forcesCommand(String classPath) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions());
        command.addAll(List.of("-cp", classPath, "org.forces.cli.Main"));
        return command;
    }

    /** The process. Its output belongs to the log, and closing its input ends it. */
    public Process process() {
        return process;
    }

    /** Waits until these FEs of the process have associated; if it ends first, fails with the FE's own last words. */
    public List<Association> await(
            Controller controller, Collection<Integer> feIds, Duration timeout, Progress progress) throws CeException {
        Progress whileAlive = new Progress() {
            @Override
            public void report(String step, long done, long total) {
                progress.report("Starting the FE", done, total);
            }

            @Override
            public boolean cancelled() {
                return progress.cancelled() || !process.isAlive();
            }
        };
        try {
            return controller.await(feIds, timeout, whileAlive);
        } catch (CeException e) {
            throw process.isAlive() ? e : ended();
        }
    }

    /** Ends the FE cleanly, or by force after ten seconds, and returns when it has gone. */
    @Override
    public void close() {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(GRACE)) {
                process.destroyForcibly().waitFor();
            }
        } catch (IOException e) {
            process.destroyForcibly();
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
        }
    }

    /** Whether a line of the log is the one-line error with which the FE ends. */
    public static boolean isLastWord(String line) {
        return line.startsWith(ERROR_PREFIX);
    }

    private CeException ended() {
        try {
            reader.join(GRACE);
        } catch (InterruptedException e) {
            return CeException.interrupted();
        }
        if (isLastWord(lastLine)) {
            String message = lastLine.substring(ERROR_PREFIX.length());
            return process.exitValue() == 3 ? CeException.unreachable(message) : CeException.refused(message);
        }
        return CeException.unreachable(
                "the FE ended with exit code " + process.exitValue() + (lastLine.isEmpty() ? "" : ": " + lastLine));
    }

    private void forward(Consumer<String> log) {
        try (BufferedReader lines = process.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                lastLine = line;
                log.accept(line);
            }
        } catch (IOException e) {
            // The stream closes when the process is ended by force.
        }
    }

    /** The installation's options for every ForCES process, and those of this JVM that the FE needs as well. */
    private static List<String> jvmOptions() {
        List<String> options = new ArrayList<>();
        Optional.ofNullable(System.getProperty("forces.home"))
                .map(home -> Path.of(home, "jvm.options"))
                .filter(Files::isRegularFile)
                .ifPresent(file -> options.add("@" + file));
        java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(INHERITED.asMatchPredicate())
                .forEach(options::add);
        Stream.of(System.getenv().getOrDefault("FORCES_JAVA_OPTS", "").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .forEach(options::add);
        return options;
    }
}
