package org.forces.fe.state;

import java.util.List;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.DataType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.StructType;
import org.forces.model.typed.Values;
import org.forces.model.value.Value;

/** The LFBs that describe the FE itself, and the components of theirs that the FE acts on. */
public final class Core {
    public static final LfbId NONE = new LfbId(0, 0);
    public static final LfbId FE_OBJECT = new LfbId(1, 1);
    public static final LfbId FEPO = new LfbId(2, 1);
    public static final LfbId SM = new LfbId(19, 1);
    public static final LfbId PARALLELIZATION = new LfbId(65539, 1);
    public static final LfbId RUNTIME = new LfbId(65600, 1);
    public static final List<LfbId> ALL = List.of(FE_OBJECT, FEPO, SM, PARALLELIZATION, RUNTIME);

    /** The class whose instances are the FE's ports. */
    public static final int PHY_CLASS = Catalog.builtIn().require("EtherPHYCop").id();

    public static final Slot TOPOLOGY = slot(FE_OBJECT, "LFBTopology");
    public static final Slot SELECTORS = slot(FE_OBJECT, "LFBSelectors");
    public static final Slot FE_STATE = slot(FE_OBJECT, "FEState");
    public static final Slot MULTICAST_IDS = slot(FEPO, "MulticastFEIDs");
    public static final Slot CE_HEARTBEAT_POLICY = slot(FEPO, "CEHBPolicy");
    public static final Slot CE_DEAD_INTERVAL = slot(FEPO, "CEHDI");
    public static final Slot FE_HEARTBEAT_POLICY = slot(FEPO, "FEHBPolicy");
    public static final Slot FE_HEARTBEAT_INTERVAL = slot(FEPO, "FEHI");
    public static final Slot FAILOVER_POLICY = slot(FEPO, "CEFailoverPolicy");
    public static final Slot FAILOVER_TIMEOUT = slot(FEPO, "CEFTI");
    public static final Slot HA_MODE = slot(FEPO, "HAMode");
    public static final Slot EXTENDED_RESULTS = slot(FEPO, "EResultAdmin");
    public static final Slot DEBUG = slot(SM, "Debug");
    public static final Slot LFB_LOAD = slot(SM, "LFBLoad");
    public static final Slot ATTRIBUTES = slot(SM, "AttributeValues");
    public static final Slot CES = slot(SM, "CEs");
    public static final Slot DESIGN_NAME = slot(RUNTIME, "DesignName");
    public static final Slot NODES = slot(RUNTIME, "Nodes");

    public static final Value OPER_DISABLE = Value.of(1);
    public static final Value OPER_ENABLE = Value.of(2);

    private Core() {}

    public static boolean isCoreClass(int classId) {
        return ALL.stream().anyMatch(lfb -> lfb.classId() == classId);
    }

    public static Slot slot(LfbId lfb, String component) {
        return Slot.value(lfb, classOf(lfb).component(component).orElseThrow().id());
    }

    /** The type of a core LFB's component. */
    public static DataType typeOf(Slot slot) {
        return Values.typeAt(classOf(slot.lfb()).struct(), slot.path());
    }

    /** The type of the rows of a core LFB's table of structs. */
    public static StructType rowType(Slot table) {
        return (StructType) ((ArrayType) typeOf(table).actual()).element().actual();
    }

    /** The LFB that a struct names by LFBClassID and LFBInstanceID, its first two fields. */
    public static LfbId selected(Value selector) {
        return new LfbId(
                selector.asStruct().get(1).asInt(), selector.asStruct().get(2).asInt());
    }

    private static LfbClass classOf(LfbId lfb) {
        return Catalog.builtIn().lfbClass(lfb.classId()).orElseThrow();
    }
}
