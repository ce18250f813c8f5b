package org.forces.tml;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.forces.testing.Await;

/** What the TML logs while this is open. */
final class Warnings extends Handler implements AutoCloseable {
    private final Logger logger = Logger.getLogger("org.forces.tml");
    private final List<String> lines = new CopyOnWriteArrayList<>();

    Warnings() {
        logger.addHandler(this);
    }

    void await(String text) {
        Await.until(() -> text + " in " + lines, () -> lines.stream().anyMatch(line -> line.contains(text)));
    }

    @Override
    public void publish(LogRecord entry) {
        lines.add(entry.getMessage());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        logger.removeHandler(this);
    }
}
