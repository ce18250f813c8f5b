package org.forces.bench.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.forces.cli.Failure;
import org.forces.cli.Installation;

/** The FE process of a soak, with a generator on port 1 and a sink on port 2, and what memory it takes. */
final class SoakedFe implements AutoCloseable {
    static final int ID = 1;

    /** A heap that is resident from the start, so that growth of the process is native; and constant marking, so that the heap's low points are what is live. */
    private static final String JVM_OPTIONS =
            "-Xms96m -Xmx96m -XX:+AlwaysPreTouch -XX:+ExitOnOutOfMemoryError -XX:+UseG1GC -Xmn8m "
                    + "-XX:-G1UseAdaptiveIHOP -XX:InitiatingHeapOccupancyPercent=0 -Xlog:gc:file=gc.log::filecount=0";

    private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");
    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

    /** In MiB. */
    record Memory(long resident, long heap) {}

    private final Path folder = Files.createTempDirectory("forces-soak-");
    private final Process process;
    private int collectionsSeen;
    private long heap;

    SoakedFe(int cePort, long rate, long packets) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Installation.home().resolve("forces").toString(),
                "fe",
                "--end-with-stdin",
                "--id=" + ID,
                "--ce=127.0.0.1:" + cePort,
                "--state=state",
                "--port=1=generator:size=1200,rate=" + rate + ",count=" + packets,
                "--port=2=generator:count=0");
        builder.environment().put("FORCES_JAVA_OPTS", JVM_OPTIONS);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log().toFile())
                .start();
    }

    Path log() {
        return folder.resolve("fe.log");
    }

    void requireAlive() {
        if (!process.isAlive()) {
            throw Failure.input("the FE ended with code " + process.exitValue() + "; its log is " + log());
        }
    }

    /** The resident size now, and the heap's lowest point since the last call. */
    Memory memory() throws IOException {
        requireAlive();
        List<Long> lows = numbers(AFTER_COLLECTION, folder.resolve("gc.log"));
        heap = lows.stream().skip(collectionsSeen).min(Long::compare).orElse(heap);
        collectionsSeen = lows.size();
        return new Memory(
                numbers(RESIDENT, Path.of("/proc/" + process.pid() + "/status")).getFirst() / 1024, heap);
    }

    private static List<Long> numbers(Pattern pattern, Path file) throws IOException {
        return pattern.matcher(Files.readString(file))
                .results()
                .map(found -> Long.valueOf(found.group(1)))
                .toList();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
