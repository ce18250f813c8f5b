package org.forces.lfbs.runtime;

import java.util.Map;

/** Takes packets on their way to the CE. Workers call it, so it must not block. */
@FunctionalInterface
public interface RedirectHandler {
    /**
     * @param metadata by ID, each in network order at its type's size
     * @return false if the packet cannot be sent, which counts it as dropped
     */
    boolean toCe(LfbId from, byte[] packet, Map<Integer, byte[]> metadata);
}
