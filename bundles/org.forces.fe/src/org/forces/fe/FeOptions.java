package org.forces.fe;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forces.fe.association.CeAddress;
import org.forces.fe.runtime.Media;
import org.forces.model.graph.FeCapabilities;
import org.forces.tml.TmlOptions;

/**
 * How one FE starts.
 *
 * @param id its FE ID, or 0 to have the first CE assign one
 * @param ces the CEs to try, in order
 * @param hotStandby with several CEs, whether to associate with the backups beforehand
 * @param profile what it advertises and enforces
 * @param state the folder in which it keeps its design
 * @param plugins the only folder from which it loads classes
 */
public record FeOptions(
        int id,
        List<CeAddress> ces,
        boolean hotStandby,
        TmlOptions transport,
        FeCapabilities profile,
        Optional<Path> state,
        Optional<Path> plugins,
        Media media) {}
