package org.forces.lfbs.runtime;

import org.forces.model.graph.Instance;

/** An LFB instance as the protocol names it. */
public record LfbId(int classId, int instanceId) {
    public static LfbId of(Instance instance) {
        return new LfbId(instance.classId(), instance.instanceId());
    }
}
