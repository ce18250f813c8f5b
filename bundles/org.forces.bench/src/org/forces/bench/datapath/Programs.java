package org.forces.bench.datapath;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs other programs. */
final class Programs {
    private Programs() {}

    /** Runs a program to its end and returns what it printed; throws with its last line if it fails. */
    static String run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (InputStream output = process.getInputStream()) {
            process.getOutputStream().close();
            String printed = new String(output.readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.waitFor() != 0) {
                throw new IOException(
                        command.getFirst() + " failed: " + printed.substring(printed.lastIndexOf('\n') + 1));
            }
            return printed;
        } finally {
            process.destroy();
        }
    }

    /** The same, for a command whose arguments have no spaces. */
    static String run(String command) throws IOException, InterruptedException {
        return run(List.of(command.split(" ")));
    }
}
