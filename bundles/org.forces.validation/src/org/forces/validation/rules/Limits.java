package org.forces.validation.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Instance;
import org.forces.model.graph.ParallelLfb;
import org.forces.model.graph.SupportedLfb;
import org.forces.model.schema.LfbClass;

/** Finds the rows of an FE's tables that apply to an LFB: those of its class ID and version. */
final class Limits {
    private final FeCapabilities fe;
    private final Map<LfbClass, Optional<SupportedLfb>> supported = new HashMap<>();
    private final Map<LfbClass, Optional<ParallelLfb>> parallel = new HashMap<>();

    Limits(FeCapabilities fe) {
        this.fe = fe;
    }

    /** The class's own row, else that of a descendant which the FE lets stand in for it (RFC 5812, 5.2.2.8). */
    Optional<SupportedLfb> supported(Instance lfb) {
        if (fe.supportedLfbs().isEmpty()) {
            return Optional.empty();
        }
        List<SupportedLfb> rows = fe.supportedLfbs().get();
        return lfb.lfbClass()
                .flatMap(known -> supported.computeIfAbsent(
                        known,
                        type -> rows.stream()
                                .filter(row -> matches(type, row.classId(), row.version()))
                                .findFirst()
                                .or(() -> rows.stream()
                                        .filter(row -> row.useableParents().contains(type.id()))
                                        .findFirst())));
    }

    boolean isUnsupported(Instance lfb) {
        return fe.supportedLfbs().isPresent()
                && lfb.lfbClass().isPresent()
                && supported(lfb).isEmpty();
    }

    Optional<ParallelLfb> parallel(Instance lfb) {
        return lfb.lfbClass()
                .flatMap(known -> parallel.computeIfAbsent(
                        known,
                        type -> fe.parallelLfbs().orElse(List.of()).stream()
                                .filter(row -> matches(type, row.classId(), row.version()))
                                .findFirst()));
    }

    private static boolean matches(LfbClass type, int classId, String version) {
        return type.id() == classId && (version.isBlank() || version.strip().equals(type.version()));
    }
}
