package org.forces.fe.subsidiary;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.forces.validation.JavaFe;

/**
 * The modules whose code all FEs of a process share, and so their logs. Each logs as much as any FE wants, so no FE can
 * silence another. Any thread may call.
 */
public final class SharedModules {
    private static final List<String> NAMES = JavaFe.LOG_MODULES.subList(1, JavaFe.LOG_MODULES.size());

    /** Held, since the platform forgets the level of a logger that nobody holds. */
    private final Map<String, Logger> loggers = new HashMap<>();

    private final Map<LogLevels, Map<String, Level>> wishes = new HashMap<>();

    /** A module that no CE has ever asked about keeps the level that the operator configured. */
    private final Set<String> asked = new HashSet<>();

    public SharedModules() {
        NAMES.forEach(name -> loggers.put(name, Logger.getLogger("org.forces." + name)));
    }

    /** Notes one FE's levels. For a module that they leave out, it wants the process's default. */
    synchronized void want(LogLevels fe, Map<String, Level> levels) {
        wishes.put(fe, levels);
        Level usual = Logger.getLogger("").getLevel();
        loggers.forEach((name, logger) -> {
            if (levels.containsKey(name) || asked.contains(name)) {
                asked.add(name);
                logger.setLevel(wishes.values().stream()
                        .map(wish -> wish.getOrDefault(name, usual))
                        .min(Comparator.comparingInt(Level::intValue))
                        .orElseThrow());
            }
        });
    }
}
