package org.forces.lfbs.parallel;

import org.forces.engine.Lfb;
import org.forces.engine.Packet;
import org.forces.engine.core.Splitter;
import org.forces.lfbs.LfbSetup;

/** Ext-Splitter and Ext-NestedSplitter, which run alike: a part always keeps its outer task's metadata. */
public final class Splitters {
    private static final int SPLIT = 1;

    private Splitters() {}

    public static Lfb create(LfbSetup setup) {
        Splitter splitter = new Splitter(setup.context());
        setup.on("ParallelType", type -> splitter.setSplit(type.asInt() == SPLIT));
        setup.on("ChunkSize", size -> splitter.setChunkSize((int) Math.min(size.asLong(), Packet.MAX_LENGTH)));
        return splitter;
    }
}
