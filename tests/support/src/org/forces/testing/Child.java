package org.forces.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;

/** A process that a test started. Closing it ends it and all that it started. */
public final class Child implements AutoCloseable {
    private final Process process;
    private final Path out;
    private final Path err;

    private Child(ProcessBuilder builder) throws IOException {
        out = Files.createTempFile("forces-test", ".out");
        err = Files.createTempFile("forces-test", ".err");
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    public static Child start(ProcessBuilder builder) {
        try {
            return new Child(builder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts a command; each word is given by its {@code toString}. */
    public static Child start(Object... command) {
        return start(new ProcessBuilder(Stream.of(command).map(String::valueOf).toList()));
    }

    /** Runs a command to its end. */
    public static Result run(Object... command) {
        try (Child child = start(command)) {
            return child.finish();
        }
    }

    public Process process() {
        return process;
    }

    public String out() {
        return read(out);
    }

    public String err() {
        return read(err);
    }

    /** Waits until the process has printed the text, on either stream. */
    public void awaitOutput(String text) {
        Await.until(() -> "'" + text + "' in:\n" + out() + err(), () -> {
            boolean alive = process.isAlive();
            boolean printed = out().contains(text) || err().contains(text);
            Assertions.assertTrue(printed || alive, () -> "ended without printing '" + text + "':\n" + out() + err());
            return printed;
        });
    }

    public Result finish() {
        Await.until(() -> "the process to end; output:\n" + out() + err(), () -> !process.isAlive());
        return new Result(process.exitValue(), out(), err());
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        out.toFile().delete();
        err.toFile().delete();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
