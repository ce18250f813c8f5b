package org.forces.engine.capture;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import org.forces.io.FileErrors;

/**
 * Input captures as regular files, which any process can read, more than once and without waiting. A pipe is copied to
 * a temporary file, which lasts until this is closed or the process ends. Any thread may call any method.
 */
public final class CaptureFiles implements Closeable {
    private final Map<Integer, Path> given;
    private final Map<Path, Path> files = new ConcurrentHashMap<>();
    private final List<Path> copies = new CopyOnWriteArrayList<>();
    private final Thread onExit = new Thread(this::deleteCopies);

    private CaptureFiles(Map<Integer, Path> given) {
        this.given = new TreeMap<>(given);
    }

    /** Takes captures by port number, and returns when every pipe among them has ended. */
    public static CaptureFiles of(Map<Integer, Path> given) throws IOException {
        CaptureFiles captures = new CaptureFiles(given);
        try {
            captures.take();
            return captures;
        } catch (IOException failure) {
            captures.close();
            throw failure;
        }
    }

    public Map<Integer, Path> byPort() {
        Map<Integer, Path> all = new TreeMap<>(given);
        all.replaceAll((_, name) -> files.getOrDefault(name, name));
        return all;
    }

    /** Reads every file whole, as playing it would, and returns the warnings. */
    public List<String> check() throws CaptureException {
        List<String> warnings = new ArrayList<>();
        for (Path file : new LinkedHashSet<>(byPort().values())) {
            try (EthernetFrames frames = EthernetFrames.open(file)) {
                boolean more = true;
                while (more) {
                    more = frames.next();
                }
                frames.warning().map(this::named).ifPresent(warnings::add);
            } catch (IOException failure) {
                throw new CaptureException(named(String.valueOf(failure.getMessage())));
            }
        }
        return warnings;
    }

    /** A message about one of these files, with the name that the user gave for it. */
    public String named(String message) {
        for (Map.Entry<Path, Path> file : files.entrySet()) {
            String name = file.getValue().toString();
            if (message.startsWith(name + ": ")) {
                return CaptureReader.nameOf(file.getKey()) + message.substring(name.length());
            }
        }
        return message;
    }

    @Override
    public void close() {
        deleteCopies();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and has nothing left to do.
        }
    }

    /** Each pipe has a thread, since one writer may feed several and wait for any. */
    private void take() throws IOException {
        CompletionService<Path> copying = new ExecutorCompletionService<>(
                task -> Thread.ofPlatform().name("forces-pipe").daemon().start(task));
        int pipes = 0;
        for (Path name : new LinkedHashSet<>(given.values())) {
            Optional<Path> regular = regularFile(name);
            Path file = regular.isPresent() ? regular.get() : newCopy(name);
            files.put(name, file);
            if (regular.isEmpty()) {
                copying.submit(() -> copy(name, file));
                pipes++;
            }
        }
        try {
            for (; pipes > 0; pipes--) {
                copying.take().get();
            }
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while reading a pipe", interrupted);
        }
    }

    /** The real path, because a name such as /dev/stdin means another file to another process. */
    private static Optional<Path> regularFile(Path name) {
        try {
            return name.equals(CaptureReader.STANDARD_INPUT)
                    ? Optional.empty()
                    : Optional.of(name.toRealPath()).filter(Files::isRegularFile);
        } catch (IOException unnamed) {
            // Opening it says what is wrong, if anything is.
            return Optional.empty();
        }
    }

    private Path newCopy(Path name) throws CaptureException {
        try {
            Path copy = Files.createTempFile("forces-pipe-", ".pcap");
            copies.add(copy);
            if (copies.size() == 1) {
                Runtime.getRuntime().addShutdownHook(onExit);
            }
            return copy;
        } catch (IOException failure) {
            throw cannotCopy(name, failure);
        }
    }

    /** The start is checked first, so that an endless stream of something else does not fill the disk. */
    private static Path copy(Path name, Path copy) throws CaptureException {
        try (InputStream in = CaptureReader.openChecked(name);
                OutputStream out = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
            in.transferTo(out);
            return copy;
        } catch (CaptureException unreadable) {
            throw unreadable;
        } catch (IOException failure) {
            throw cannotCopy(name, failure);
        }
    }

    private static CaptureException cannotCopy(Path name, IOException failure) {
        String folder = System.getProperty("java.io.tmpdir") + ": " + FileErrors.cause(failure);
        return new CaptureException(
                CaptureReader.nameOf(name), "cannot be copied to " + folder + "; save it to a file and name that");
    }

    private void deleteCopies() {
        copies.forEach(copy -> copy.toFile().delete());
    }
}
