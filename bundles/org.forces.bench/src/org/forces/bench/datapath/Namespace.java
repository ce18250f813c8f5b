package org.forces.bench.datapath;

import java.io.Closeable;
import java.io.IOException;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A network namespace that only one thread of this process lives in. It has no name, so nothing of it outlasts the
 * process. Sockets opened and programs started by that thread belong to it.
 */
final class Namespace implements Closeable {
    private static final int CLONE_NEWNET = 0x4000_0000;

    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(Thread.ofPlatform().daemon().factory());

    Namespace() throws IOException, InterruptedException, Unavailable {
        if (!System.getProperty("os.name").equals("Linux") || !call(Namespace::unshare)) {
            close();
            throw new Unavailable("it needs Linux, and root to make network namespaces");
        }
    }

    <T> T call(Callable<T> task) throws IOException, InterruptedException {
        try {
            return thread.submit(task).get();
        } catch (ExecutionException failure) {
            throw new IOException(failure.getCause().getMessage(), failure.getCause());
        }
    }

    /** Runs each line as arguments of {@code ip}. */
    void ip(String lines) throws IOException, InterruptedException {
        for (String line : lines.lines().toList()) {
            call(() -> Programs.run("ip " + line));
        }
    }

    /** What {@code ip} takes after {@code netns}. */
    String id() throws IOException, InterruptedException {
        return call(() -> Files.readSymbolicLink(Path.of("/proc/thread-self"))
                .getFileName()
                .toString());
    }

    long packetsReceived(String device) throws IOException, InterruptedException {
        return call(() -> Files.readAllLines(Path.of("/proc/thread-self/net/dev"))).stream()
                .map(line -> line.strip().split("[:\\s]+"))
                .filter(cells -> cells[0].equals(device))
                .mapToLong(cells -> Long.parseLong(cells[2]))
                .sum();
    }

    @Override
    public void close() {
        thread.shutdown();
    }

    private static boolean unshare() throws IOException {
        Linker linker = Linker.nativeLinker();
        var unshare = linker.downcallHandle(
                linker.defaultLookup().findOrThrow("unshare"),
                FunctionDescriptor.of(ValueLayout.JAVA_INT, ValueLayout.JAVA_INT));
        try {
            return (int) unshare.invokeExact(CLONE_NEWNET) == 0;
        } catch (Throwable failure) {
            throw new IOException(failure);
        }
    }
}
