package org.forces.fe.state;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.NavigableMap;
import java.util.Optional;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.ResultCode;

/** What has been configured: one value for each slot that was set. A component that was not set has its default. */
public abstract sealed class Configuration permits FeState, Draft {
    /** The component that an alias stands for. */
    public record Target(LfbId lfb, IdPath path) {}

    abstract NavigableMap<Slot, Value> slots();

    public abstract ClassSet classes();

    public final Optional<Value> find(Slot slot) {
        return Optional.ofNullable(slots().get(slot));
    }

    /** A component as set, else its default. */
    public final Value get(Slot slot) {
        Value value = slots().get(slot);
        if (value != null) {
            return value;
        }
        if (slot.equals(Core.FE_STATE)) {
            return Core.OPER_ENABLE;
        }
        return Values.defaultOf(
                classOf(slot.lfb()).component(slot.path().get(0)).orElseThrow());
    }

    public final boolean has(LfbId lfb) {
        return slots().containsKey(Slot.instance(lfb));
    }

    /** The instance of a class that has the lowest ID. */
    public final Optional<LfbId> firstOf(int classId) {
        return Optional.ofNullable(slots().ceilingKey(Slot.instance(new LfbId(classId, 0))))
                .map(Slot::lfb)
                .filter(lfb -> lfb.classId() == classId);
    }

    /** The class of an LFB that exists. */
    public final LfbClass classOf(LfbId lfb) {
        return classes().catalog().lfbClass(lfb.classId()).orElseThrow();
    }

    /** The class of an LFB, or the result that RFC 5810 gives for its absence. */
    public final LfbClass require(LfbId lfb) throws Rejection {
        if (has(lfb)) {
            return classOf(lfb);
        }
        classes().require(lfb.classId());
        throw new Rejection(
                firstOf(lfb.classId()).isPresent() ? ResultCode.LFB_INSTANCE_ID_NOT_FOUND : ResultCode.LFB_NOT_FOUND,
                "there is no " + classes().name(lfb));
    }

    /** Where an alias leads. Empty while it has no target, or the target's LFB is gone: it then holds its own value. */
    public final Optional<Target> target(LfbId lfb, int componentId) {
        return find(Slot.alias(lfb, componentId))
                .map(Configuration::target)
                .filter(to -> !to.path.isEmpty() && has(to.lfb));
    }

    /** The target that an alias's properties name (RFC 5812, 4.8.6). */
    public static Target target(Value properties) {
        StructValue fields = properties.asStruct();
        IntBuffer words =
                ByteBuffer.wrap(fields.get("targetComponentPath").asBytes()).asIntBuffer();
        int[] ids = new int[words.remaining()];
        words.get(ids);
        return new Target(
                new LfbId(
                        fields.get("targetLFBClass").asInt(),
                        fields.get("targetLFBInstance").asInt()),
                IdPath.of(ids));
    }
}
