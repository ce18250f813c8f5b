package org.forces.fe.subsidiary;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.fe.store.Store;
import org.forces.model.schema.Names;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.protocol.ResultCode;

/** SM.Debug. The module {@code fe} is one FE's own; the others are shared by the FEs of a process. */
public final class LogLevels implements Store.Follower {
    /** By syslog severity, from DEB_OFF. */
    private static final List<Level> LEVELS = List.of(
            Level.OFF,
            Level.SEVERE,
            Level.SEVERE,
            Level.SEVERE,
            Level.SEVERE,
            Level.WARNING,
            Level.INFO,
            Level.INFO,
            Level.ALL);

    /** Held, since the platform forgets the level of a logger that nobody holds. */
    private final Map<String, Logger> modules = new TreeMap<>();

    public LogLevels(FeLog log) {
        modules.put("fe", Logger.getLogger(log.name()));
        for (String module : List.of("tml", "engine", "lfbs")) {
            modules.put(module, Logger.getLogger("org.forces." + module));
        }
    }

    @Override
    public void check(FeState before, FeState next) throws Rejection {
        for (Value row : next.get(Core.DEBUG).asArray().values()) {
            if (!modules.containsKey(moduleOf(row))) {
                throw new Rejection(
                                ResultCode.INVALID_PARAMETERS,
                                "there is no module " + ValueException.quote(moduleOf(row)) + "; there are "
                                        + String.join(", ", modules.keySet()))
                        .on(Core.SM);
            }
        }
    }

    @Override
    public void follow(FeState before, FeState now) {
        if (!before.get(Core.DEBUG).equals(now.get(Core.DEBUG))) {
            before.get(Core.DEBUG)
                    .asArray()
                    .forEach((_, row) -> modules.get(moduleOf(row)).setLevel(null));
            now.get(Core.DEBUG)
                    .asArray()
                    .forEach((_, row) -> row.asStruct()
                            .find("deblvl")
                            .ifPresent(level -> modules.get(moduleOf(row)).setLevel(LEVELS.get(level.asInt() + 1))));
        }
    }

    private static String moduleOf(Value row) {
        return Names.fold(row.asStruct().get("lmodule").asString());
    }
}
