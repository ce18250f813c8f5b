package org.forces.ce;

import java.util.Set;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** An LFB instance as messages name it. */
public record LfbId(int classId, int instanceId) {
    public static final LfbId FE_OBJECT = new LfbId(1, 1);
    public static final LfbId FEPO = new LfbId(2, 1);
    public static final LfbId SM = new LfbId(19, 1);
    public static final LfbId PARALLELIZATION = new LfbId(65539, 1);

    /** The Java FE's own LFB for counters, traces, playback, names and layout. */
    public static final LfbId RUNTIME = new LfbId(65600, 1);

    private static final Set<Integer> CORE_CLASSES =
            Set.of(FE_OBJECT.classId, FEPO.classId, SM.classId, PARALLELIZATION.classId, RUNTIME.classId);

    public static LfbId of(Instance instance) {
        return new LfbId(instance.classId(), instance.instanceId());
    }

    /** From a struct that has the fields LFBClassID and LFBInstanceID. */
    public static LfbId of(Value selector) {
        StructValue fields = selector.asStruct();
        return new LfbId(
                fields.get("LFBClassID").asInt(), fields.get("LFBInstanceID").asInt());
    }

    /** Whether it describes the FE itself. Such an LFB is always there, and is no part of the datapath. */
    public boolean isCore() {
        return CORE_CLASSES.contains(classId);
    }

    /** {@code CLASS.INSTANCE}, with the class's ID where the catalog lacks its name. */
    public String name(Catalog catalog) {
        return catalog.lfbClass(classId).map(LfbClass::name).orElse(Integer.toUnsignedString(classId)) + "."
                + Integer.toUnsignedString(instanceId);
    }
}
