package org.forces.fe.state;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.function.Supplier;

/** The log of one FE. Each FE of a process has a logger of its own, so that its SM can set the level. */
public final class FeLog {
    private final Logger logger;
    private volatile int id;

    public FeLog(int id) {
        this.id = id;
        logger = System.getLogger(FeLog.class.getName() + "." + id);
    }

    public String name() {
        return logger.getName();
    }

    public void setId(int assigned) {
        id = assigned;
    }

    public void debug(Supplier<String> text) {
        logger.log(Level.DEBUG, () -> line(text.get()));
    }

    public void info(String text) {
        logger.log(Level.INFO, () -> line(text));
    }

    public void warn(String text) {
        logger.log(Level.WARNING, () -> line(text));
    }

    /** For a fault of ours. */
    public void error(String text, Throwable cause) {
        logger.log(Level.ERROR, () -> line(text), cause);
    }

    /** Lines quote what peers sent, which must not forge another line. */
    private String line(String text) {
        return "FE " + id + ": " + text.replaceAll("\\p{Cc}+", " ");
    }
}
