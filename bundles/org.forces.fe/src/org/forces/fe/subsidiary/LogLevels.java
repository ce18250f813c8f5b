package org.forces.fe.subsidiary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.fe.store.Store;
import org.forces.model.schema.Names;
import org.forces.model.value.Value;
import org.forces.protocol.ResultCode;
import org.forces.validation.JavaFe;

/** SM.Debug. The module {@code fe} is one FE's own; the others are {@link SharedModules}. */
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

    private static final String OWN = JavaFe.LOG_MODULES.getFirst();

    /** Held, since the platform forgets the level of a logger that nobody holds. */
    private final Logger own;

    private final SharedModules shared;

    public LogLevels(FeLog log, SharedModules shared) {
        own = Logger.getLogger(log.name());
        this.shared = shared;
        shared.want(this, Map.of());
    }

    @Override
    public void check(FeState before, FeState next) throws Rejection {
        for (Value row : next.get(Core.DEBUG).asArray().values()) {
            refuse(ResultCode.INVALID_PARAMETERS, JavaFe.logModule(row));
            refuse(ResultCode.NOT_SUPPORTED, JavaFe.logFile(row));
        }
    }

    @Override
    public void follow(FeState before, FeState now) {
        if (!before.get(Core.DEBUG).equals(now.get(Core.DEBUG))) {
            Map<String, Level> levels = new HashMap<>();
            for (Value row : now.get(Core.DEBUG).asArray().values()) {
                row.asStruct()
                        .find("deblvl")
                        .ifPresent(level -> levels.put(moduleOf(row), LEVELS.get(level.asInt() + 1)));
            }
            own.setLevel(levels.get(OWN));
            shared.want(this, levels);
        }
    }

    private static void refuse(ResultCode code, Optional<String> why) throws Rejection {
        if (why.isPresent()) {
            throw new Rejection(code, why.get()).on(Core.SM);
        }
    }

    private static String moduleOf(Value row) {
        return Names.fold(row.asStruct().get("lmodule").asString());
    }
}
