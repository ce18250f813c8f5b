package org.forces.lfbs.runtime;

/** The datapath cannot run a graph. Nothing has changed. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private final int classId;
    private final int instanceId;

    Refusal(LfbId lfb, String message) {
        super(message);
        classId = lfb.classId();
        instanceId = lfb.instanceId();
    }

    /** The LFB concerned; class and instance are zero if it is the graph's shape. */
    public LfbId lfb() {
        return new LfbId(classId, instanceId);
    }
}
